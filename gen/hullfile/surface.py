"""A hull as it comes from a file."""

from dataclasses import dataclass, field

import numpy as np

from hullopt.gen.base.arrays import Array
from hullopt.gen.base.errors import Fault, InputError

MOST_TRIANGLES = 500_000
MOST_BODIES = 50


@dataclass(frozen=True, eq=False)
class Surface:
    """Bodies as triangles (T, 3, 3). Once read they are closed and wound outward, in metres, x forward and z up."""

    bodies: tuple[Array, ...]
    notes: tuple[str, ...] = ()  # what was repaired or inferred
    units: str | None = None  # that the file states
    oriented: bool = False  # whether it is stated where the bow is and what is up
    closed: bool = False  # by the way it was built, so that there is nothing to mend
    floater_solidity: float = 1.0  # share of a bundle of poles that keeps water out, where the file gives it
    rim: Array = field(default_factory=lambda: np.empty((0, 3)))  # of an opening that was closed as a deck

    @property
    def triangles(self) -> Array:
        return np.concatenate(self.bodies)

    @property
    def solidity(self) -> list[float]:
        """Of each body. Floaters are those that lie clear of the centreplane."""
        return [self.floater_solidity if body[..., 1].min() * body[..., 1].max() > 0 else 1.0 for body in self.bodies]

    @property
    def bounds(self) -> Array:
        """The least and the greatest x, y and z: (2, 3)."""
        points = self.triangles.reshape(-1, 3)
        return np.array([points.min(axis=0), points.max(axis=0)])


def refusal(cause: str, line: int | None = None, key: str = "") -> InputError:
    """`read_hull` adds the name of the file."""
    return InputError(Fault(cause, key=key, line=line))


def limit_triangles(count: int) -> None:
    if count > MOST_TRIANGLES:
        raise refusal(f"it has {count:,} triangles, more than the limit of {MOST_TRIANGLES:,}; export it more coarsely")


def face_areas(triangles: Array) -> Array:
    """Outward normals (T, 3), each as long as its triangle is large."""
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def volume_of(triangles: Array) -> float:
    return float(np.linalg.det(triangles - triangles[0, 0]).sum() / 6)


def place(point: Array) -> str:
    return (
        ", ".join(f"{axis} = {round(float(value), 3) + 0:g}" for axis, value in zip("xyz", point, strict=True)) + " m"
    )
