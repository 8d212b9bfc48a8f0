"""What a yard builds from: DXF drawings at full size in millimetres, and a table of offsets."""

from pathlib import Path

from hullopt.optimize.evaluate.design import Design
from hullopt.output.drawings.frames import bulkheads, frames
from hullopt.output.drawings.lines_plan import lines_plan
from hullopt.output.drawings.midship import midship_section
from hullopt.output.drawings.offsets import offsets_table
from hullopt.output.drawings.plates import plates
from hullopt.output.tables.files import write_csv

_SEEN = "Looking aft, so port is to the right. x is from the aft end."
_DRAWINGS = {
    "lines plan": (lines_plan, "Lines are to the outside of the skin."),
    "midship section": (midship_section, "Main dimensions are to the outside of the skin."),
    "frames": (frames, f"To the inside of the skin; notches and brackets are not drawn. {_SEEN}"),
    "bulkheads": (bulkheads, f"To the inside of the skin; notches for members are not drawn. {_SEEN}"),
    "plates": (plates, "Outer faces, aft to the left, with no allowance for kerf, bending or butts between sheets."),
}


def write_drawings(design: Design, folder: Path) -> None:
    """Writes `offsets.csv` and `drawings/*.dxf` in the folder. A drawing with nothing to show is left out."""
    craft = design.craft
    (folder / "drawings").mkdir(parents=True, exist_ok=True)
    write_csv(folder / "offsets.csv", offsets_table(craft.hull))
    for title, (draw, note) in _DRAWINGS.items():
        if (paper := draw(craft)) is not None:
            notes = [f"Full size, in millimetres. {note}", f"This design {design.verdict}."]
            paper.save(folder / "drawings" / f"{title.replace(' ', '-')}.dxf", f"{design.name}: {title}", notes)
