"""The cut list: what to buy and cut for each part, with its mass and cost."""

import math
from collections import Counter, defaultdict
from typing import Any

import numpy as np

from hullopt.gen.base.polygons import vector_area
from hullopt.gen.cad.piece import Piece
from hullopt.gen.cad.pieces import pieces
from hullopt.gen.cad.profiles import profile
from hullopt.gen.craft.cost import material_cost
from hullopt.gen.materials.catalogue import METALS
from hullopt.gen.structure.parts import Part, Weld
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Sheet, Size
from hullopt.gen.structure.wood.timber_order import to_order
from hullopt.optimize.evaluate.design import Design

COLUMNS = (
    "part",
    "group",
    "material",
    "size",
    "quantity",
    "length_m",
    "area_m2",
    "cut_mm",
    "order",
    "density",
    "mass",
    "cost",
)
BAR = 6000  # mm
SHEET = (2000, 6000)  # mm
_KERF = 3  # mm
_SHEET_WASTE = 0.1  # of the area


def parts_table(design: Design) -> list[dict[str, Any]]:
    craft = design.craft
    structure, prices = craft.structure, craft.spec.prices
    drawn: dict[Part[Size], list[Piece]] = defaultdict(list)
    for piece in pieces(craft):
        drawn[piece.part] += [piece] * len(piece.offsets)
    *masses, fittings = craft.weights.built
    rows, extra_cost, fastened = [], 0.0, 0.0
    for part, mass in zip(structure, masses, strict=True):
        if not part.present[0]:
            continue
        cost = float(material_cost(part, prices)[0])
        rows.append(_described(part, drawn[part]) | {"mass": float(mass.kg[0]), "cost": round(cost, 2)})
        extra_cost += cost * part.fittings
        if part.material.kind == "wood" and isinstance(part.size, Section) and hasattr(part.place, "body"):
            fastened += float(part.place.measure.amount[0]) * (part.fittings > 0)
    if fittings.kg[0] > 0:
        material = craft.spec.structure.material.name
        rows.append(
            {"part": fittings.name, "group": fittings.group, "material": material, "quantity": 1}
            | {"length_m": round(fastened, 3) or None, "mass": float(fittings.kg[0]), "cost": round(extra_cost, 2)}
        )
    return [dict.fromkeys(COLUMNS) | row for row in rows]


def _described(part: Part[Size], drawn: list[Piece]) -> dict[str, Any]:
    measure, size = part.place.measure, part.size
    amount, sheet = float(measure.amount[0]), isinstance(size, Sheet) and not isinstance(part, Weld)
    if sheet and part.place.around:
        amount = sum(_face_area(piece) for piece in drawn) or amount
    cuts = [math.ceil(1000 * piece.length - 0.01) for piece in drawn] if isinstance(size, Section) else []
    return {
        "part": part.name,
        "group": part.group,
        "material": part.material.name,
        "size": size.label(0),
        "quantity": len(drawn) or int(measure.pieces[0]),
        "area_m2" if sheet else "length_m": round(sum(cuts) / 1000 or amount, 3),
        "cut_mm": "; ".join(f"{count} x {length}" for length, count in sorted(Counter(cuts).items(), reverse=True)),
        "order": _metal_order(amount, cuts) if part.material.kind in METALS and drawn else to_order(part),
        "density": round(mean_density(part), 1) if drawn else None,
    }


def _face_area(lining: Piece) -> float:
    """With its laps, which the place leaves out."""
    assert lining.face is not None
    outline = lining.face if lining.face.ndim == 2 else np.concatenate([lining.face[:, 0], lining.face[::-1, 1]])
    return float(np.linalg.norm(vector_area(outline)))


def _metal_order(area: float, cuts: list[int]) -> str:
    if cuts:
        count, stock = bars_needed(cuts), f"bar of {BAR} mm"
    else:
        count, stock = (
            math.ceil(1e6 * area * (1 + _SHEET_WASTE) / math.prod(SHEET)),
            "sheet of {} x {} mm".format(*SHEET),
        )
    return f"{count} {stock.replace(' of', 's of') if count > 1 else stock}"


def bars_needed(cuts: list[int]) -> int:
    """Longest first, each from the first bar with enough left. A piece longer than a bar is joined from several."""
    left: list[int] = []
    for cut in sorted((cut % BAR for cut in cuts if cut % BAR), reverse=True):
        bar = next((number for number, length in enumerate(left) if length >= cut), len(left))
        if bar == len(left):
            left.append(BAR)
        left[bar] -= cut + _KERF
    return len(left) + sum(cut // BAR for cut in cuts)


def mean_density(part: Part[Size]) -> float:
    """kg for each m³ of a part's solids: the material's own, unless it has a core, a foam former or bars."""
    size, unit_mass = part.size, float(part.size.unit_mass(part.material)[0])
    if isinstance(size, Sheet):
        return 1000 * unit_mass / float(size.thickness[0])
    assert isinstance(size, Section)
    if size.is_tube[0]:
        return 1e6 * unit_mass / float(size.area[0])
    u, v = profile(size).T
    return unit_mass / abs(float(u @ np.roll(v, -1) - v @ np.roll(u, -1)) / 2)
