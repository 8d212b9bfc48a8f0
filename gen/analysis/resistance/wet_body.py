"""The part of one body that is under water, measured once for every method."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullopt.gen.base.arrays import Array, count, dense, ratio
from hullopt.gen.hydro import Waterplane
from hullopt.gen.hydro.batch import run

STATIONS, LAYERS = 64, 16
_APPENDAGE = 0.1  # of the hull's volume, at most
_FULLEST = 4  # power of a section's area by which it counts towards the draught


@dataclass(frozen=True, eq=False)
class WetBody:
    """Figures are of one copy, as columns (n, 1) that broadcast against speeds. A body that is dry has zeros."""

    offsets: Array  # (n, copies): y of each copy's middle, padded with NaN
    aft: Array
    length: Array
    whole_length: Array  # with what is above the water
    deepest: Array
    wetted: Array
    facing: Array  # the area that is seen from ahead
    entrance: Array  # degrees: the mean slope of that area to the keel, by its sin²; 90 for a flat end
    layers: Array  # (n, LAYERS, STATIONS): area of each section in each layer, from the water down to `deepest`
    breadths: Array  # (n, STATIONS), at the waterline
    depths: Array  # (n, STATIONS)

    @cached_property
    def copies(self) -> Array:
        return count(self.offsets)[:, None]

    @cached_property
    def sections(self) -> Array:
        """Areas (n, STATIONS), at the middles of equal lengths."""
        sections: Array = np.maximum(self.layers.sum(axis=1), 0)
        return sections

    @cached_property
    def volume(self) -> Array:
        volume: Array = self.sections.mean(axis=1, keepdims=True) * self.length
        return volume

    @property
    def breadth(self) -> Array:
        breadth: Array = self.breadths.max(axis=1, keepdims=True)
        return breadth

    @property
    def greatest_section(self) -> Array:
        area: Array = self.sections.max(axis=1, keepdims=True)
        return area

    @property
    def draught(self) -> Array:
        """Where the sections are largest. A weighted mean, so that it does not jump from station to station."""
        weights = self.sections**_FULLEST
        return ratio((weights * self.depths).sum(axis=1, keepdims=True), weights.sum(axis=1, keepdims=True))

    @property
    def transom(self) -> Array:
        """The area of the section at the aft end."""
        area: Array = np.clip(1.5 * self.sections[:, :1] - 0.5 * self.sections[:, 1:2], 0, self.greatest_section)
        return area

    @property
    def prismatic(self) -> Array:
        return ratio(self.volume, self.length * self.greatest_section)

    @property
    def waterplane_share(self) -> Array:
        return ratio(self.breadths.mean(axis=1, keepdims=True), self.breadth)

    @property
    def lcb(self) -> Array:
        """Per cent of the length, forward of its middle."""
        places = 100 * ((np.arange(STATIONS) + 0.5) / STATIONS - 0.5)
        return ratio((self.sections * places).sum(axis=1, keepdims=True), self.sections.sum(axis=1, keepdims=True))


def wet_body(triangles: Array, water: Waterplane, offsets: Array | None = None, solidity: Array | float = 1) -> WetBody:
    """Triangles (n, T, 3, 3) must close the body under the water. A design whose water is NaN costs nothing."""
    from hullopt.gen.analysis.resistance import slice_kernel as kernel

    n, faces = triangles.shape[:2]
    planes = dense(np.column_stack([water.normal, water.offset]), n, 4)
    extents, layers = np.zeros((n, kernel.EXTENTS)), np.zeros((n, LAYERS, STATIONS))
    breadths, depths = np.zeros((2, n, STATIONS))
    run(kernel.slice_bodies, faces, dense(triangles, n, faces, 3, 3), planes, extents, layers, breadths, depths)
    found, x = extents.T[..., None], triangles[:, :, :, 0].reshape(n, -1)
    steepness = np.minimum(ratio(found[kernel.FACING_CUBED], found[kernel.FACING]), 1)
    return WetBody(
        offsets=(found[kernel.STARBOARD] + found[kernel.PORT]) / 2 + (0 if offsets is None else offsets),
        aft=found[kernel.AFT],
        length=found[kernel.FORE] - found[kernel.AFT],
        whole_length=np.ptp(x, axis=1, keepdims=True),
        deepest=found[kernel.DEEPEST],
        wetted=found[kernel.WETTED],
        facing=found[kernel.FACING],
        entrance=np.degrees(np.arcsin(np.sqrt(steepness))),
        layers=layers * np.reshape(solidity, (-1, 1, 1)),
        breadths=breadths,
        depths=depths,
    )


def wet_bodies(bodies: tuple[Array, ...], solidity: list[float], water: Waterplane) -> tuple[WetBody, ...]:
    """Of one craft from a file, largest first. Hulls that are joined only above the water are told apart."""
    from hullopt.gen.hullfile.topology import groups

    found = []
    for triangles, share in zip(bodies, solidity, strict=True):
        under = water.height(triangles.reshape(1, -1, 3)).reshape(-1, 3) < 0
        face = np.nonzero(under)[0]
        corner = np.unique(triangles[under].round(6) + 0, axis=0, return_inverse=True)[1].ravel()
        links = np.column_stack([face, len(triangles) + corner])
        hull = groups(len(triangles) + len(corner), links)[: len(triangles)]
        found += [wet_body(triangles[hull == each][None], water, None, share) for each in np.unique(hull[face])]
    return tuple(sorted(found, key=lambda body: -body.volume[0, 0]))


def has_one_hull(bodies: tuple[WetBody, ...]) -> bool:
    """Whether, in the first design, any other body is only a rudder, skeg or fin within the breadth of the first."""
    main = bodies[0]
    return bool(main.copies[0, 0] == 1) and all(
        body.volume[0, 0] < _APPENDAGE * main.volume[0, 0]
        and np.nanmax(np.abs(body.offsets[0] - main.offsets[0, 0])) < main.breadth[0, 0] / 2
        for body in bodies[1:]
    )
