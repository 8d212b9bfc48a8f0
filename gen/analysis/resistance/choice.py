"""Which method a hull gets. It goes by the form, since a search would exploit a step between two methods."""

from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from hullopt.gen.analysis.resistance.michell import SLENDER
from hullopt.gen.analysis.resistance.wet_body import WetBody, has_one_hull, wet_bodies, wet_body
from hullopt.gen.base.arrays import Array
from hullopt.gen.forms.file import own_lines
from hullopt.gen.hydro import Mesh, Waterplane
from hullopt.gen.lines import Body
from hullopt.gen.spec.craft import CraftSpec

if TYPE_CHECKING:
    from hullopt.gen.hullfile.stations import Lines

_BY_FORM = {
    "barge": "bluff",
    **dict.fromkeys(("chine", "round"), "holtrop"),
    **dict.fromkeys(("dugout", "twin", "tubes"), "michell"),
}
_SCOWS = ("barge", "twin")
_BARGE_WATERPLANE, _BARGE_PRISMATIC, _FINE_PRISMATIC = 0.92, 0.87, 0.75
_SQUARE_BOW = 0.8  # of the breadth, at the waterline's fore end


class Choice(NamedTuple):
    method: str
    scow: bool = False


def of_form(spec: CraftSpec) -> Choice:
    form = spec.hull.form
    own = _as_drawn(own_lines(spec)) if form == "file" else Choice(_BY_FORM[form], form in _SCOWS)
    return own if spec.outriggers is None else own._replace(method="michell")


@lru_cache(maxsize=4)
def _as_drawn(lines: "Lines") -> Choice:
    """Before a study stretches it."""
    body = Body("hull", lines.x[None], lines.y[None], lines.z[None], lines.bilge, lines.sheer, np.zeros((1, 1)))
    return _of_shape((wet_body(body.triangles, _half_under(body.triangles)),))


def of_file(bodies: tuple[Array, ...], afloat: tuple[WetBody, ...]) -> Choice:
    """By its shape when half under, so that the method does not change with the load; or at its own waterline, if
    several hulls are in the water there."""
    if not has_one_hull(afloat):
        return _of_shape(afloat)
    return _of_shape(wet_bodies(bodies, [1.0] * len(bodies), _half_under(np.concatenate(bodies)[None])))


def _half_under(triangles: Array) -> Waterplane:
    """At the centre of its volume. Half its height may cut only a fin keel."""
    return Waterplane.level(Mesh.of(triangles).centroid[:, 2])


def _of_shape(bodies: tuple[WetBody, ...]) -> Choice:
    main = bodies[0]
    breadth, prismatic = main.breadth.item(), main.prismatic.item()
    scow = bool(main.breadths[0, -1] > _SQUARE_BOW * breadth)
    if not has_one_hull(bodies):
        return Choice("michell", scow)
    if scow or main.waterplane_share.item() > _BARGE_WATERPLANE or prismatic > _BARGE_PRISMATIC:
        return Choice("bluff", scow)
    return Choice("michell" if main.length.item() >= SLENDER * breadth and prismatic <= _FINE_PRISMATIC else "holtrop")
