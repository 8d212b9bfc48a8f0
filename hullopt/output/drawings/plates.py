"""The shell, the deck and the linings of its holes as flat plates, with a mark at every frame and bulkhead."""

import numpy as np

from hullopt.gen.cad.develop import DEVELOPABLE, Flat, flat_plates
from hullopt.gen.craft.craft import Craft
from hullopt.output.drawings.paper import LINE, Paper, Rows
from hullopt.output.drawings.views import frame_marks, scantling


def plates(craft: Craft) -> Paper | None:
    """None for a hull that is planked, moulded or cast."""
    import shapely

    flats, length = flat_plates(craft), float(craft.hull.length[0])
    if not flats:
        return None
    paper = Paper(length / 110)
    rows, marks = Rows(1.7 * length, 4 * paper.letter), frame_marks(craft)
    for number, flat in enumerate(flats, 1):
        label = _label(number, flat)
        move = rows.place(flat.outline, max(map(paper.width, label)), (len(label) + 1) * LINE * paper.letter)
        outline = np.array(shapely.Polygon(flat.outline).simplify(1e-6).exterior.coords) + move
        for contour in (outline[:-1], *(opening + move for opening in flat.openings)):
            paper.line("CUT" if flat.strain <= DEVELOPABLE else "FORMED", contour, closed=True)
        for x, name in marks.items():
            for line in (lines := flat.marks(x)):
                paper.line("MARK", line + move)
            if lines:
                longest = max(lines, key=lambda line: np.ptp(line[:, 1]))
                paper.tag(name, longest.mean(axis=0) + move, "MARK")
        paper.notes(label, outline.min(axis=0) - [0, paper.letter / 2])
    return paper


def _label(number: int, flat: Flat) -> list[str]:
    quantity = f"{flat.quantity} off" + (", half of them mirrored" if flat.handed else "")
    (length, width), (aft, fore) = 1000 * np.ptp(flat.outline, axis=0), 1000 * flat.reach
    label = [
        f"P{number} {flat.name}",
        f"{scantling(flat.part)}, {quantity}",
        f"{length:.0f} x {width:.0f}, "
        + (f"from x={aft:.0f} to {fore:.0f}" if fore - aft > 0.5 else f"at x={aft:.0f}"),
    ]
    label += ["less an opening of {:.0f} x {:.0f}".format(*1000 * np.ptp(each, axis=0)) for each in flat.openings]
    if flat.strain > DEVELOPABLE:
        label.append(f"NOT DEVELOPABLE: strain up to {100 * flat.strain:.2f} %; form it, then trim")
    return label
