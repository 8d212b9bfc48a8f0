"""In words: what a figure rests on, where one craft lies outside its method's range, and why a speed has no figure."""

from collections.abc import Iterator

import numpy as np

from hullopt.gen.analysis.resistance.method import Span
from hullopt.gen.analysis.resistance.under_way import CRITICAL, KM_H, METHODS, UnderWay
from hullopt.gen.analysis.resistance.water import froude
from hullopt.gen.base.arrays import Array, Flags

_CRAWL = 0.01  # km/h
_SHALLOW = 0.7  # V / √(g h) past which the bed's effect grows fast


def basis(craft: UnderWay, design: int = 0) -> Iterator[str]:
    """The method, and the assumptions that bear on it."""

    def assumed(name: str) -> str:
        return f"{name} {np.broadcast_to(craft.figure(name), craft.draught.shape)[design, 0]:g}"

    depth = craft.hull.water.depth
    where = "deep" if depth is None else f"{depth[design, 0]:g} m deep"
    yield f"By {METHODS[craft.method_of(design)].TITLE}, for a clean, bare hull in calm water that is {where}."
    bears = {
        "drag_coefficient": craft.method != "holtrop",
        "air_drag": craft.head_on_area[design, 0] > 0,
        "propeller_efficiency": craft.propeller is None,
        "fuel_rate": True,
        "motor_efficiency": True,
    }
    yield f"Assumed: {', '.join(assumed(name) for name, used in bears.items() if used)}."
    if craft.propeller is not None and craft.propeller[design, 0] > craft.draught[design, 0]:
        yield "The propeller is larger than the draught, so it must reach below the hull to stay under water."
    if not bears["air_drag"] and craft.draught[design, 0] > 0:
        yield "Air drag is left out, since a hull file has no house."
    if craft.method_of(design) == "bluff" or craft.hull.scow:
        yield "The evidence on blunt hulls is thin: go by the band, and choose no rake by these figures."


def cautions(craft: UnderWay, speeds: Array) -> list[list[str]]:
    """For each design, at speeds (n, speeds) in km/h."""
    methods = [craft.method_of(design) for design in range(len(speeds))]
    spans = {name: METHODS[name].spans(craft.hull, np.maximum(speeds, _CRAWL) / KM_H) for name in set(methods)}
    return [list(_cautions(craft, design, speeds[design], spans[name])) for design, name in enumerate(methods)]


def _cautions(craft: UnderWay, design: int, speed: Array, spans: list[Span]) -> Iterator[str]:
    planing, fastest = craft.planing_speed[design, 0], craft.fastest[design, 0]
    depth = None if craft.hull.water.depth is None else craft.hull.water.depth[design, 0]
    if np.isnan(planing):
        yield "No figure: the craft does not float."
        return
    if np.isnan(fastest):
        yield f"No figure: it draws {craft.draught[design, 0]:.2f} m, and is aground in {depth:g} m of water."
        return
    known = speed <= fastest
    for span in spans if known.any() else ():
        yield from _outside(span, design, speed, known)
    if depth is not None and (froude(speed[known] / KM_H, depth) > _SHALLOW).any():
        yield (
            f"Outside the range above {_SHALLOW / froude(np.array(1 / KM_H), depth):.1f} km/h: in {depth:g} m of "
            "water the craft squats and its waves grow fast."
        )
    if not known.all() and fastest < planing:
        yield f"No figure above {fastest:.1f} km/h, which is {CRITICAL:g} of the critical speed in water so shallow."
    elif not known.all():
        number = METHODS[craft.method].FASTEST
        yield f"No figure above {fastest:.1f} km/h, a Froude number of {number:g}: the craft begins to plane."


def _outside(span: Span, design: int, speed: Array, known: Flags) -> Iterator[str]:
    values = np.broadcast_to(span.value[design], speed.shape)[known]
    if ((span.low <= values) & (values <= span.high)).all():
        return
    value = values.max() if values.max() > span.high else values.min()
    allowed = (
        f"up to {span.high:g}"
        if np.isinf(span.low)
        else f"from {span.low:g} up"
        if np.isinf(span.high)
        else f"from {span.low:g} to {span.high:g}"
    )
    verb = "reaches" if np.ptp(values) else "is"
    yield f"Outside the range: {span.name} {verb} {value:.3g}, and the method holds {allowed}."
