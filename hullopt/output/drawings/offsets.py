"""The table of offsets: every point of the lines that were floated."""

from typing import Any

from hullopt.gen.cad.hull import copies
from hullopt.gen.lines import Body, Hull, stations


def offsets_table(hull: Hull) -> list[dict[str, Any]]:
    """Each station runs from the keel, out and up past the sheer, to the middle of the deck."""
    return [
        {
            "body": name,
            "station": station,
            "point": index,
            "line": line_names(body).get(index, ""),
            "x_mm": _mm(x),
            "half_breadth_mm": _mm(y),
            "height_mm": _mm(z),
            "centre_y_mm": _mm(centre),
            "solidity": round(solidity(body), 5),
            "measured_to": "outside of skin",
        }
        for body in hull.bodies
        for name, centre in copies(body).items()
        for station, section in enumerate(stations(body))
        for index, (x, y, z) in enumerate(section)
    ]


def line_names(body: Body) -> dict[int, str]:
    """Of the points of a section that a loftsman names."""
    creases = range(body.sheer) if body.creases is None else body.creases
    chines = {index: "chine" for index in creases if 0 < index < body.sheer}
    return {body.bilge: "bilge"} | chines | {0: "keel", body.sheer: "sheer", body.y.shape[2] - 1: "deck centre"}


def solidity(body: Body) -> float:
    return float(body.solidity if isinstance(body.solidity, float | int) else body.solidity[0])


def _mm(metres: float) -> float:
    return round(1000 * float(metres), 2) + 0.0
