"""Sides that a flat sheet can be bent to: each half of the boat's side is part of a cone."""

from dataclasses import dataclass

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.forms.boat import Shape, Shell


@dataclass(frozen=True, eq=False)
class Side:
    """y = b(z) - draw · w (d / w)^p, where b and w are straight lines in z and d is the share of the way to the end.

    That is of the first degree in d and w together, so it is a cone. Amidships it is tangent to the flared plane b.
    """

    shape: Shape
    head: Array  # z of the sheer at this end, where w = 1
    draw: Array  # how far the sheer has drawn in there
    taper: Array  # dw/dz

    @classmethod
    def to_stem(cls, shape: Shape, sheer: Array) -> "Side":
        head, p = shape.depth + sheer, shape.power
        draw = shape.half_breadth + shape.flare * sheer
        return cls(shape, head, draw, (p * shape.stem_rake / shape.half_length - shape.flare / draw) / (p - 1))

    @classmethod
    def to_transom(cls, shape: Shape) -> "Side":
        """The taper keeps the transom's breadth in step with the midship section's, all the way down."""
        head = shape.depth + shape.stern_sheer
        top = shape.half_breadth + shape.flare * shape.stern_sheer
        narrowing = top / (top - shape.flare * head)
        taper = (1 - narrowing ** (1 / (shape.power - 1))) / head
        return cls(shape, head, top - shape.transom * shape.half_breadth, taper)

    def _lines(self, z: Array) -> tuple[Array, Array]:
        shape = self.shape
        return shape.half_breadth + shape.flare * (z - shape.depth), 1 + self.taper * (z - self.head)

    def y(self, d: Array, z: Array) -> Array:
        b, w = self._lines(z)
        y: Array = np.maximum(b - self.draw * w * (d / w) ** self.shape.power, 0)
        return y

    def stem(self, z: Array) -> Array:
        """d at which the side meets the centreplane."""
        b, w = self._lines(z)
        return w * (b / (self.draw * w)) ** (1 / self.shape.power)

    def slopes_at_stem(self, z: Array) -> tuple[Array, Array]:
        """How fast the side opens out upward from the stem, and aft from it for each share of the stem's d."""
        (b, w), p = self._lines(z), self.shape.power
        return self.shape.flare + (p - 1) * self.taper * b / w, p * b

    def sections(self, d: Array, low: Array, facets: int) -> tuple[Array, Array]:
        """y and z (n, S, facets + 1) from a height up to the sheer."""
        sheer = self.shape.depth + (self.head - self.shape.depth) * d**2
        z = np.linspace(low, sheer, facets + 1)
        return np.moveaxis(self.y(d, z), 0, -1), np.moveaxis(z, 0, -1)


@dataclass(frozen=True, eq=False)
class Half:
    """Sections from amidships to one end, at shares `d` (n, S) of the way."""

    d: Array
    y: Array
    z: Array
    stem: int = 0  # how many of the last stations cut the stem, above the end of the bottom


def half(side: Side, d: Array, bottom: tuple[Array, Array], facets: int, stem: int = 0) -> Half:
    """Put the side on the sections of a bottom, and carry it on through `stem` more stations to the stem head."""
    y, z = bottom
    if stem:
        up = np.linspace(z[:, -1, -1], side.head[:, 0], stem + 1, axis=1)[:, 1:]
        d = np.column_stack([d, side.stem(up)[:, :-1], np.ones(len(d))])
        z = np.concatenate([z, np.repeat(up[..., None], z.shape[2], axis=2)], axis=1)
        y = np.pad(y, ((0, 0), (0, stem), (0, 0)))
    out, high = side.sections(d, z[..., -1], facets)
    y, z = np.concatenate([y[..., :-1], out], axis=2), np.concatenate([z[..., :-1], high], axis=2)
    if stem:  # exactly, whatever the rounding
        y[:, -stem - 1 :, :-facets] = 0
        z[:, -stem - 1, :-facets] = z[:, -stem - 1, -facets - 1, None]
        y[:, -1], z[:, -1] = 0, side.head
    return Half(d, y, z, stem)


def joined(shape: Shape, aft: Half, fore: Half, bilge: int) -> Shell:
    run = shape.half_length * np.column_stack([-aft.d[:, :0:-1], fore.d])
    y, z = (np.concatenate([a[:, :0:-1], f], axis=1) for a, f in ((aft.y, fore.y), (aft.z, fore.z)))
    forefoot = run.shape[1] - 1 - fore.stem
    return Shell(run, y, z, bilge, creased=True, breaks=(aft.stem, forefoot) if aft.stem else (forefoot,))


def closing(count: int) -> Array:
    """Shares from 0 to 1 that close up towards the end, where the lines bend most."""
    even = np.linspace(0, 1, count + 1)
    return even * (1.45 - 0.45 * even)
