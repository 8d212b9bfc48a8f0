"""What the boat-shaped forms share: their values, the sheer, the deck, and the way from sections to a hull."""

from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.forms.outriggers import floaters
from hullopt.gen.lines import Body, Deck, Hull, Misfit
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.spec.hull import HullSpec

_DECK_FACETS = 3
_LEAST_BOTTOM = 0.15  # of the breadth, where the flared sides would meet the base line
_MOST_BILGE = 0.7  # of the depth
_MOST_ROCKER = 0.6  # of the depth above the bilge
_MOST_OVERHANG = 0.2  # of the length
_MOST_SHEER = 1.0  # of the depth
_MOST_CAMBER = 0.1  # of the breadth
_MOST_SOLE = 0.8  # of the depth
_TRANSOM = (0.2, 1.0)  # of the breadth


@dataclass(frozen=True, eq=False)
class Usual:
    """A form's defaults."""

    flare: Array | float  # degrees
    stem_rake: float  # degrees
    transom: float  # of the breadth; 0 for a double-ender
    rocker: float  # of the depth
    stern_sheer: float  # of the bow's
    deck: str


@dataclass(frozen=True, eq=False)
class Shape:
    """The values of a batch as columns (n, 1), with angles as slopes. Those that do not fit are cut back."""

    half_length: Array
    half_breadth: Array
    depth: Array
    deadrise: Array
    flare: Array
    stem_rake: Array
    transom: Array  # share of the breadth
    rocker: Array
    bow_sheer: Array
    stern_sheer: Array
    camber: Array
    power: Array  # of the curve by which the waterlines draw in
    sole: Array | None  # (n,)
    misfits: tuple[Misfit, ...]

    @property
    def bilge(self) -> tuple[Array, Array]:
        """y and z where the lines of the bottom and the side cross amidships."""
        y = (self.half_breadth - self.flare * self.depth) / (1 - self.flare * self.deadrise)
        return y, y * self.deadrise

    def sheer_at(self, run: Array) -> Array:
        """Height of the deck edge at a distance forward of amidships."""
        return self.depth + np.where(run > 0, self.bow_sheer, self.stern_sheer) * (run / self.half_length) ** 2


def open_sole(hull: HullSpec, usual: str = "decked") -> tuple[Array | None, tuple[Misfit, ...]]:
    """The height of an open hull's floor; None if it is decked."""
    if (hull.deck or usual) != "open":
        return None, ()
    sole = np.minimum(hull.sole, _MOST_SOLE * hull.depth)
    return sole, (Misfit("hull.sole", "the floorboards are nearly at the gunwale", sole < hull.sole - 1e-9),)


def shape_of(spec: CraftSpec, usual: Usual) -> Shape:
    hull = spec.hull
    length, breadth, depth = hull.length, hull.breadth, hull.depth
    misfits = []

    def within(name: str, value: Array | float, most: Array | float, cause: str, least: float = 0.0) -> Array:
        kept: Array = np.clip(value + 0 * length, least, most)
        misfits.append(Misfit(f"hull.{name}", cause, np.abs(kept - value) > 1e-9))
        return kept

    def slope(given: Array | None, default: Array | float) -> Array:
        return np.tan(np.radians(default if given is None else given))

    most = (1 - _LEAST_BOTTOM) * breadth / 2 / depth
    flare = within("flare", slope(hull.flare, usual.flare), most, "the sides meet before they reach the bottom")
    most = _MOST_BILGE * depth / (breadth / 2 - (1 - _MOST_BILGE) * depth * flare)
    deadrise = within("deadrise", slope(hull.deadrise, 0), most, "the bottom rises nearly to the deck")
    bilge = deadrise * (breadth / 2 - flare * depth) / (1 - flare * deadrise)
    rocker = usual.rocker * depth if hull.rocker is None else hull.rocker
    most = _MOST_ROCKER * (depth - bilge)
    if hull.rocker is None:
        rocker = np.minimum(rocker, most)
    rocker = within("rocker", rocker, most, "the bottom rises nearly to the deck at the stern")
    sheer = within("sheer", hull.sheer, _MOST_SHEER * depth, "the bow is more than twice as high as the side")
    most = _MOST_OVERHANG * length / (depth + sheer)
    rake = slope(hull.stem_rake, usual.stem_rake)
    if hull.stem_rake is None:
        rake = np.minimum(rake, most)
    rake = within("stem_rake", rake, most, "the stem overhangs by more than a fifth of the length")
    transom = usual.transom + 0 * length
    if hull.transom is not None and usual.transom:
        cause = "the transom must be from 20 % to 100 % of the breadth"
        transom = within("transom", hull.transom / breadth, _TRANSOM[1], cause, _TRANSOM[0])
    elif hull.transom is not None:
        misfits.append(Misfit("hull.transom", "a double-ended hull has no transom", hull.transom > 0))
    camber, (sole, too_high) = 0 * length, open_sole(hull, usual.deck)
    misfits += too_high
    if sole is None:
        camber = within("camber", hull.camber, _MOST_CAMBER * breadth, "the crown is over a tenth of the breadth")
    return Shape(
        half_length=length[:, None] / 2,
        half_breadth=breadth[:, None] / 2,
        depth=depth[:, None],
        deadrise=deadrise[:, None],
        flare=flare[:, None],
        stem_rake=rake[:, None],
        transom=transom[:, None],
        rocker=rocker[:, None],
        bow_sheer=sheer[:, None],
        stern_sheer=usual.stern_sheer * sheer[:, None],
        camber=camber[:, None],
        power=(hull.fullness / (1 - hull.fullness))[:, None],
        sole=sole,
        misfits=tuple(misfits),
    )


@dataclass(frozen=True, eq=False)
class Shell:
    """Half sections (n, S, points) from the keel to the sheer, at distances `run` (n, S) forward of amidships."""

    run: Array
    y: Array
    z: Array
    bilge: int
    creased: bool  # at the bilge
    breaks: tuple[int, ...]


def boat(spec: CraftSpec, shape: Shape, shell: Shell) -> Hull:
    """Close a shell with its deck, or with a flat lid from gunwale to gunwale, and add any floaters."""
    # A flared side is widest where the sheer has begun to rise, a little beyond the breadth amidships.
    y = shell.y * (shape.half_breadth / shell.y.max(axis=(1, 2))[:, None])[..., None]
    sheer = y.shape[2] - 1
    across = np.linspace(1, 0, 1 + (_DECK_FACETS if shape.sole is None else 1))[1:]
    crown = shape.camber * (y[..., -1] / shape.half_breadth) ** 2
    body = Body(
        "hull",
        shell.run + shape.half_length,
        np.concatenate([y, y[..., -1:] * across], axis=2),
        np.concatenate([shell.z, shell.z[..., -1:] + crown[..., None] * (1 - across**2)], axis=2),
        shell.bilge,
        sheer,
        np.zeros((len(y), 1)),
        creases=(shell.bilge, sheer) if shell.creased else (sheer,),
        breaks=shell.breaks,
    )
    hull, bodies, misfits = spec.hull, [body], shape.misfits
    if spec.outriggers is not None:
        floater, more = floaters(spec, spec.outriggers, body)
        bodies, misfits = [body, floater], misfits + more
    return Hull(tuple(bodies), Deck.of(body), hull.length, hull.breadth, hull.depth, shape.sole, misfits)


def conic(start: Array, corner: Array, end: Array, weight: float, along: Array) -> Array:
    """One coordinate of the arc that leaves `start` and reaches `end` along the lines through `corner`."""
    a, b, c = (1 - along) ** 2, 2 * weight * along * (1 - along), along**2
    return (a * start + b * corner + c * end) / (a + b + c)
