"""Slender hulls: Michell's integral for the waves of all the bodies together, and ITTC-57 friction."""

from dataclasses import replace

import numpy as np

from hullopt.gen.aboard.drive import DriveFigures
from hullopt.gen.analysis.resistance import bluff
from hullopt.gen.analysis.resistance.method import Resistance, Span, Underwater
from hullopt.gen.analysis.resistance.water import froude
from hullopt.gen.analysis.resistance.wet_body import LAYERS, WetBody
from hullopt.gen.base.arrays import GRAVITY, Array, dense, ratio
from hullopt.gen.hydro.batch import run

TITLE = "Michell's integral with ITTC-57 friction"
FASTEST = 1.0  # Froude number
SLENDER = 8.0  # least length over breadth

_FORM = 0.1  # k, with which the tank tests of the Wigley hull are met
_DOUBT = 0.2  # their scatter
_TESTED = 0.82  # greatest Froude number among them
_FINE, _BLUNT = 20.0, 60.0  # degrees: the mean slope of a bow to the flow
_ENTRANCE = "the bow's angle of entrance, in degrees,"
_WORK = 2000  # of one body at one speed, as triangles visited


def wave_resistance(bodies: tuple[WetBody, ...], density: Array, speed: Array) -> Array:
    from hullopt.gen.analysis.resistance.wave_kernel import wave_integrals

    n, most = len(density), max(body.offsets.shape[1] for body in bodies)
    offsets = np.full((n, len(bodies), most), np.nan)
    for number, body in enumerate(bodies):
        offsets[:, number, : body.offsets.shape[1]] = body.offsets
    layers = np.ascontiguousarray(np.stack([body.layers for body in bodies], axis=1))
    sizes = np.stack([np.hstack([body.aft, body.length, body.deepest]) for body in bodies], axis=1)
    k = dense(GRAVITY / speed**2, n, speed.shape[1])
    integrals = np.empty_like(k)
    run(wave_integrals, _WORK * len(bodies) * k.shape[1], layers, sizes, offsets, k, integrals)
    force: Array = 4 * density * GRAVITY * k / np.pi * integrals
    return force


def resistance(craft: Underwater, speed: Array) -> Resistance:
    """The theory knows no separation. So as a bow gets blunter its figure gives way, by degrees, to that of `bluff`."""
    theory, blunt = wave_resistance(craft.bodies, craft.water.density, speed), bluff.resistance(craft, speed)
    if craft.scow:
        return _of_scows(craft, speed, theory, blunt)
    share = _bluntness(craft.main)
    pairs = zip(_of_fine_hulls(craft, speed, theory), blunt, strict=True)
    return Resistance(*((1 - share) * fine + share * flat for fine, flat in pairs))


def _of_scows(craft: Underwater, speed: Array, theory: Array, blunt: Resistance) -> Resistance:
    """The theory would rank their rakes, and means nothing there. So they get a barge's figure, raised in the ratio
    by which the waves of boxes in their places add up to more together than apart."""
    boxes, density = tuple(map(_squared, craft.bodies)), craft.water.density
    alone = (wave_resistance((replace(each, offsets=0 * each.aft),), density, speed) for each in boxes)
    apart = sum(each.copies * np.nan_to_num(waves) for each, waves in zip(boxes, alone, strict=True))
    box = blunt.drag + blunt.allowance
    interference = np.maximum(wave_resistance(boxes, density, speed) / apart - 1, 0) * np.minimum(apart, box)
    wave = np.minimum(theory, box + interference)
    rest = box + interference - wave
    return Resistance(blunt.friction, wave, rest, 0 * wave, blunt.low, blunt.high + (1 + _DOUBT) * interference)


def _squared(body: WetBody) -> WetBody:
    """With the waves of a box of its length, breadth and displacement."""
    section = body.volume / body.whole_length
    layers = np.broadcast_to(section[..., None] / LAYERS, body.layers.shape)
    return replace(body, length=body.whole_length, deepest=ratio(section, body.breadth), layers=layers)


def _of_fine_hulls(craft: Underwater, speed: Array, theory: Array) -> Resistance:
    friction, wave = (1 + _FORM) * craft.plate_friction(speed), np.minimum(theory, _most_waves(craft, speed))
    tips = sum((body.copies * body.facing * _bluntness(body) for body in craft.bodies[1:]), 0 * craft.main.length)
    floaters = bluff.drag(craft, speed, tips, waves=False)
    beamy = np.maximum(SLENDER * ratio(craft.main.breadth, craft.main.length) - 1, 0)
    allowance = _DOUBT * beamy * (friction + wave)
    # Or a blunter hull would be let off with a smaller engine.
    least_wave = np.minimum((1 - _DOUBT) * wave / (1 + beamy), _box(craft, speed).low)
    low = (1 - _DOUBT) * friction + least_wave + floaters.low
    high = (1 + _DOUBT) * (friction + wave + allowance) + floaters.high
    return Resistance(friction, wave, floaters.own, allowance, low, high)


def _box(craft: Underwater, speed: Array) -> bluff.Drag:
    """Of the same length and displacement. A small coefficient, assumed for floaters' tips, does not bear on it."""
    box = replace(craft, drag_coefficient=np.maximum(craft.drag_coefficient, DriveFigures.drag_coefficient))
    return bluff.drag(box, speed, bluff.frontal_area(craft))


def _most_waves(craft: Underwater, speed: Array) -> Array:
    """The theory makes far too much of a short taper or a transom. No hull is worse than a box."""
    box = _box(craft, speed)
    return np.maximum(box.own + box.allowance - _FORM * craft.plate_friction(speed), box.low)


def _bluntness(body: WetBody) -> Array:
    share: Array = np.clip((body.entrance - _FINE) / (_BLUNT - _FINE), 0, 1)
    return share


def spans(craft: Underwater, speed: Array) -> list[Span]:
    if craft.scow:
        return [Span(_ENTRANCE, craft.entrance, high=_FINE), *bluff.spans(craft, speed)]
    main, waves = craft.main, wave_resistance(craft.bodies, craft.water.density, speed)
    return [
        Span("L/B at the waterline", ratio(main.length, main.breadth), low=SLENDER),
        Span(_ENTRANCE, craft.entrance, high=_FINE),
        Span("the theory's wave resistance over the drag of a box", waves / _most_waves(craft, speed), high=1),
        Span("the Froude number", froude(speed, main.length), high=_TESTED),
    ]
