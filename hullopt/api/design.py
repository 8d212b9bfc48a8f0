"""Public functions on one design."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from hullopt.optimize.evaluate.design import Design, designs_of
from hullopt.study import hull_copies, load_design

Source = str | Path | Mapping[str, Any]


def check_design(design: Source) -> Design:
    """Size whatever the design leaves open, and check it clause by clause. Takes a file, or its contents as a dict."""
    study = load_design(design)
    return designs_of(study, study.middle_genes(), [study.name])[0]


def export_design(design: Source | Design, folder: str | Path) -> Design:
    """Write every file of one design into `folder`, whether it complies or not."""
    from hullopt.gen.base.cad_kernel import require_cad
    from hullopt.output.design_files import write_design
    from hullopt.output.folders.claim import Places, claim, is_among
    from hullopt.output.folders.names import DESIGN_FILE, DESIGN_FILES

    checked = design if isinstance(design, Design) else check_design(design)
    folder, study = Path(folder), checked.study
    hull = hull_copies(study.written)

    def places(_: Path) -> Places:
        return {Path(): [*DESIGN_FILES, *hull]}

    # A design that is exported into its own folder keeps its own file, which names its own hull file.
    in_place = is_among(folder / DESIGN_FILE, study.inputs) and not study.variables
    kept = [DESIGN_FILE, *hull] if in_place else [name for name in hull if is_among(folder / name, study.inputs)]
    with claim(folder, places, study.inputs, [*map(Path, kept)], "export again") as output:
        require_cad()
        with output.replacing(places) as fresh:
            write_design(checked, fresh)
    return checked
