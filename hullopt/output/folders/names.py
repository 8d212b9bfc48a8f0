"""The name of everything that hullopt writes in an output folder."""

import re

from hullopt.study import OWN_HULL

RUN_RECORD, STUDY_COPY, REPORT = "run.json", "study.yaml", "report.html"
FRONT_TABLE, FRONT_WORKBOOK, FRONT_PICTURE = "front.csv", "front.xlsx", "front.png"
DESIGN_FILE, CHECKS, BOOK_PAGE, BOOK_WORKBOOK = "design.yaml", "checks.csv", "calculations.html", "calculations.xlsx"
STRESS_PAGE, STRESS_MESH, STRESS_DECK = STRESS_FILES = "stress.html", "stress.vtu", "stress.inp"
DESIGNS, NEAREST = "designs", "nearest"

RUN_FILES = (RUN_RECORD, STUDY_COPY, REPORT, FRONT_TABLE, FRONT_WORKBOOK, FRONT_PICTURE)
DESIGN_FILES = (
    DESIGN_FILE,
    CHECKS,
    "parts.csv",
    "masses.csv",
    "offsets.csv",
    "hull.step",
    "hull.stl",
    "structure.step",
    *(f"drawings/{name}.dxf" for name in ("lines-plan", "midship-section", "frames", "bulkheads", "plates")),
    BOOK_PAGE,
    BOOK_WORKBOOK,
)
FRONT_DESIGN = re.compile(r"d\d{3,}")  # a folder under `DESIGNS`

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.I)  # device names on Windows
_LONGEST_NAME = 120  # bytes


def folder_name(name: str) -> str:
    """A study's name as one harmless step of a path."""
    safe = re.sub(r'[\x00-\x1f\x7f/\\:*?"<>|]', "_", name).encode(errors="replace")[:_LONGEST_NAME]
    text = safe.decode(errors="ignore").strip(" .")
    return f"_{text}" if not text or _RESERVED.fullmatch(text) else text


def is_hull_copy(name: str) -> bool:
    return name.startswith(f"{OWN_HULL}/")
