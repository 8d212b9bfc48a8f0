"""A structure as a list of parts. Everything here is weighed, and every part is offered to the books to check."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Generic, NamedTuple, Self, TypeVar

import numpy as np

from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.lines import Misfit
from hullopt.gen.materials.catalogue import Material
from hullopt.gen.structure.layout import Layout
from hullopt.gen.structure.places import Place
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Fillet, Sheet, Size

S = TypeVar("S", bound=Size, covariant=True)


class TankHead(NamedTuple):
    """What presses on the inside of one integral tank, or of a hull that is filled with liquid cargo."""

    name: str
    density: Array
    top: Array  # z
    pipe: Array  # z of the end of its air pipe
    wets: tuple[str, ...] = ("keel", "bottom")  # the regions of the hull that bound it


@dataclass(frozen=True, eq=False)
class Case:
    """One of several ways in which a part is built or loaded: the values that its fields then have."""

    name: str
    values: Mapping[str, Any] = field(default_factory=dict)


class CutSection(NamedTuple):
    """The hull's section in way of a hole in the deck."""

    name: str
    reach: Array  # (n, 2): x between which it is taken to hold
    where: Flags
    left: Mapping[str, Array]  # by key: the share of a part that runs on past the hole, if not all


@dataclass(frozen=True, eq=False, kw_only=True)
class Part(Generic[S]):
    """All the pieces that share a job and a size; the worst placed of them sets the size."""

    key: str  # as a study names it, under `structure.plating`, `sections` or `welds`
    name: str  # as checks and parts lists name it
    material: Material
    place: Place
    size: S
    stock: S | None = None  # lightest first; None once the size is fixed
    group: str = "structure"  # only this group counts in structure_mass
    fittings: float = 0.0  # brackets or fastenings, as a share of the part's mass
    cases: tuple[Case, ...] = ()  # if it has any, it is checked in each and never as it stands
    case: Case | None = None  # the one that it is being checked in
    tank: TankHead | None = None

    def in_each_case(self) -> Iterator[Self]:
        if not self.cases:
            yield self
        for case in self.cases:
            yield replace(self, case=case, **{name: case.values[name] for name in vars(self).keys() & case.values})

    @property
    def present(self) -> Flags:
        """Some designs of a batch have none of a part: no girders, say."""
        return self.place.measure.present

    @property
    def mass(self) -> Array:
        return self.place.measure.amount * self.size.unit_mass(self.material)


@dataclass(frozen=True, eq=False, kw_only=True)
class Plate(Part[Sheet]):
    """Plating, in panels of at most `width` × `length` m between supports."""

    region: str  # keel, bottom, side, end, deck, bulkhead, tank or deckhouse
    width: Array  # the shorter side
    length: Array
    foot: Array  # z of its lowest edge
    top: Array  # z of the deck edge above it
    runs_along: bool = False  # continuous from end to end, so part of the hull girder


@dataclass(frozen=True, eq=False, kw_only=True)
class Member(Part[Section]):
    """A beam that carries a strip `spacing` wide over `span`, in m. Its ends are fixed, unless it says otherwise.

    `spacing` is the most that the study allows, and is what loads it. Whatever gains by a wider spacing takes `pitch`.
    """

    region: str  # as for plates
    role: str  # stiffener (across), longitudinal, web (carries longitudinals) or girder (carries stiffeners or webs)
    span: Array
    spacing: Array
    pitch: Array  # the widest spacing as built
    level: Array  # z at the middle of the span
    top: Array
    on: str | None  # key of the plate it stands on
    carries: str | None = None  # key of the member that rests on it
    runs_along: bool = False
    simple: Flags | bool = False  # one span only, with an end that nothing keeps from turning
    free_head: Flags | bool = False  # an upright that stands free, with no deck to hold its top


@dataclass(frozen=True, eq=False, kw_only=True)
class Pillar(Part[Section]):
    """A strut of height `span`, under `length` × `breadth` of deck, in m."""

    span: Array
    length: Array
    breadth: Array


@dataclass(frozen=True, eq=False, kw_only=True)
class Weld(Part[Fillet]):
    """Double fillets between the pairs of parts in `joins`; chain intermittent unless `continuous`."""

    joins: tuple[tuple[str, str], ...]
    continuous: bool


@dataclass(frozen=True, eq=False)
class Structure:
    """Parts by key, in the order they are sized: each after those that its checks depend on."""

    parts: dict[str, Part[Size]]
    layout: Layout
    frames: Array  # (n, K): x of the frames or web frames
    pillared: Flags | bool = False  # whether pillars stand at every one of those frames
    fittings: str = "brackets"
    misfits: tuple[Misfit, ...] = field(default=())
    tanks: tuple[TankHead, ...] = ()
    cut_sections: tuple[CutSection, ...] = ()

    def tanks_against(self, region: str) -> list[TankHead]:
        return [tank for tank in self.tanks if region in tank.wets]

    @property
    def bulkheads(self) -> Array:
        """(n, K): x of the watertight bulkheads in the main body."""
        return self.layout.bulkheads

    @property
    def long_bulkheads(self) -> Array:
        """(n, K): y, from the body's centreplane."""
        return self.layout.long_bulkheads

    def __iter__(self) -> Iterator[Part[Size]]:
        return iter(self.parts.values())

    def plate(self, key: str) -> Plate:
        part = self.parts[key]
        assert isinstance(part, Plate)
        return part

    def member(self, key: str) -> Member:
        part = self.parts[key]
        assert isinstance(part, Member)
        return part

    def thickness(self, key: str) -> Array:
        """Of a plate, or of a member's web."""
        size = self.parts[key].size
        assert isinstance(size, Sheet | Section)
        return size.thickness if isinstance(size, Sheet) else size.web

    def thinner_joined(self, weld: Weld) -> Array:
        """The thinner part of each joint that a weld makes, at the joint where that is thickest."""
        thinner = [
            np.minimum(self.thickness(a), self.thickness(b)) * (self.parts[a].present & self.parts[b].present)
            for a, b in weld.joins
        ]
        thickest: Array = np.max(thinner, axis=0)
        return thickest

    def with_part(self, part: Part[Size]) -> "Structure":
        return replace(self, parts={**self.parts, part.key: part})
