"""Public functions on one design."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from hullopt.gen.base.errors import tell
from hullopt.optimize.evaluate.design import Design, designs_of
from hullopt.optimize.stress import Stress, stress_of
from hullopt.study import hull_copies, load_design

Source = str | Path | Mapping[str, Any]


def check_design(design: Source) -> Design:
    """Size whatever the design leaves open, and check it clause by clause. Takes a file, or its contents as a dict."""
    study = load_design(design)
    return designs_of(study, study.middle_genes(), [study.name])[0]


def stress_design(design: Source | Design, folder: str | Path | None = None) -> Stress:
    """Solve a design under its real loads. With a `folder`, write the page, the mesh and the CalculiX deck there."""
    from hullopt.output.folders.claim import Places, claim
    from hullopt.output.folders.names import STRESS_FILES
    from hullopt.output.stress import write_stress

    checked = design if isinstance(design, Design) else check_design(design)
    if folder is None:
        return stress_of(checked)

    def places(_: Path) -> Places:
        return {Path(): STRESS_FILES}

    with claim(Path(folder), places, checked.study.inputs, [], "try again") as output:
        stress = stress_of(checked)
        with output.replacing(places) as fresh:
            write_stress(stress, fresh)
    return stress


def export_design(design: Source | Design, folder: str | Path) -> Design:
    """Write every file of one design into `folder`, whether it complies or not."""
    checked = design if isinstance(design, Design) else check_design(design)
    if (stress := export_with_stress(checked, Path(folder))).warns:
        tell(f"{checked.name} {stress.verdict}; see the calculation book.")
    return checked


def export_with_stress(checked: Design, folder: Path) -> Stress:
    from hullopt.gen.base.cad_kernel import require_cad
    from hullopt.output.design_files import write_design
    from hullopt.output.folders.claim import Places, claim, is_among
    from hullopt.output.folders.names import DESIGN_FILE, DESIGN_FILES, STRESS_FILES

    study = checked.study
    hull = hull_copies(study.written)

    def places(_: Path) -> Places:
        return {Path(): [*DESIGN_FILES, *STRESS_FILES, *hull]}

    # A design that is exported into its own folder keeps its own file, which names its own hull file.
    in_place = is_among(folder / DESIGN_FILE, study.inputs) and not study.variables
    kept = [DESIGN_FILE, *hull] if in_place else [name for name in hull if is_among(folder / name, study.inputs)]
    with claim(folder, places, study.inputs, [*map(Path, kept)], "export again") as output:
        require_cad()
        stress = stress_of(checked)
        with output.replacing(places) as fresh:
            write_design(checked, fresh, stress)
    return stress
