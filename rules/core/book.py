"""What a rulebook offers the evaluator. An instance holds the options that a study gives under the book's name."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import ClassVar, Literal

import numpy as np

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.engine import GUESS, engines
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.analysis.cases import LoadCase, Weather
from hullopt.gen.analysis.frame.response import Response
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.bending import BendingCurve
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.damage import DamageCase
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.keys.fields import Model, key
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core.check import Check
from hullopt.rules.core.clause import Clauses, Figure

_OWN_WATER = "These checks float the craft in their own water, and not in that of the metrics."


@dataclass(frozen=True)
class Assumption:
    """A number that a book needs and its text does not give. `given` is true if the study set it."""

    rulebook: str
    name: str
    value: float | str
    reason: str
    given: bool = False


@dataclass(frozen=True)
class Heading:
    """A section of a book. It counts as computed if a clause is registered under it, and otherwise as `rest`."""

    number: str
    title: str
    rest: Literal["manual", "outside"] = "manual"  # for a surveyor, or outside a hull design


@dataclass(frozen=True)
class Bound:
    """A limit of a book's scope on one key. A study with no value inside it is refused before any search.

    The book must still check it, since a range may lie partly outside.
    """

    key: str  # dotted, such as hull.length
    cause: str
    low: float = -np.inf
    high: float = np.inf
    high_included: bool = True


class Assumed(Model):
    """A book's `assume` keys. Each key's description gives the reason for its default."""


class Book(Model):
    clauses: ClassVar[Clauses]
    title: ClassVar[str]
    headings: ClassVar[tuple[Heading, ...]] = ()
    scope: ClassVar[tuple[Bound, ...]] = ()
    water_density: ClassVar[float | None] = None
    sizes: ClassVar[tuple[str, ...]] = ()  # kinds of material whose scantlings it gives
    crafts: ClassVar[tuple[str, ...]] = ("houseboat", "pontoon", "banca", "wooden")  # what it may be applied to
    has_stability: ClassVar[bool] = False
    has_anchors: ClassVar[bool] = False
    slow: ClassVar[bool] = False  # whether its checks of the whole cost several times the sizing of the parts

    assume: Assumed = key({}, "Values in place of those that the book's text does not give.")

    def among(self, books: "tuple[Book, ...]") -> "Book":
        """This book as it applies beside the others of a study."""
        return self

    def fit_out(self, arrangement: Arrangement) -> Arrangement:
        """With whatever the book's own keys, or its own demands, say about the craft. Every book then reads that."""
        return arrangement

    def in_its_water(self, craft: Craft) -> Craft:
        """The craft as every hook below gets it: in the book's own water, or the study's if that is lighter."""
        if self.water_density is None:
            return craft
        given, own = craft.spec.water_density, np.full(len(craft), self.water_density)
        return craft.in_water(own if given is None else np.minimum(own, given), self.clauses.rulebook)

    def bulkheads(self, arrangement: Arrangement) -> Array:
        """x (n, K) of the bulkheads that the book puts in place, most needed first, padded with NaN."""
        return np.empty((len(arrangement.hull.length), 0))

    def gear(self, arrangement: Arrangement, lightship: Array) -> Iterable[Mass]:
        """Anchors, lines and whatever else the book requires aboard a craft of this mass."""
        return ()

    def weather(self) -> Weather | None:
        """The snow and the wave that the book puts on a structure, if it names any."""
        return None

    def part_checks(self, craft: Craft, part: Part[Size]) -> Iterable[Check]:
        """What one part must meet. Sizing calls this too, with the whole stock as a (K, 1) size, so keep it
        elementwise, and read the part's own size from `part`, never from `craft.structure`."""
        return ()

    def strength_checks(self, craft: Craft) -> Iterable[Check]:
        """Criteria on the structure as a whole. Sizing steps up the parts that run along the hull, or that a check
        names as its `part`, until these pass. It tries sizes of shape (trials, n) in `craft.structure`, so keep it
        elementwise, and `craft.memo` the loads."""
        return ()

    def load_cases(self, craft: Craft) -> Iterable[LoadCase]:
        """For the frame analysis, which is made once under the cases of all the books."""
        return ()

    def frame_checks(self, craft: Craft, part: Part[Size], response: Response) -> Iterable[Check]:
        """What one part must meet under the forces of that analysis. As in `part_checks`, it may be at trial sizes."""
        return ()

    @staticmethod
    def solid_laminate_modulus(craft: Craft) -> tuple[Figure, Array] | None:
        """For a hull of solid laminate that the book lets off: the section modulus that it would ask, and the hull's
        own. A book that sizes laminate gives these to good practice, or else checks such a hull itself."""
        return None

    def checks(self, craft: Craft) -> Iterable[Check]:
        """Everything else: scope, freeboard, stability, gear."""
        return ()

    def costly_checks(self, craft: Craft, wanted: Flags) -> Iterable[Check]:
        """Slow checks, such as damage cases. Designs that are not `wanted` have failed already and may be skipped."""
        return ()

    def as_reported(self, craft: Craft, costly: Iterable[Check]) -> Iterable[Check]:
        """Those checks, with whatever only a reader needs. A search never calls this, so it must judge nothing more."""
        return costly

    def mooring_line(self, craft: Craft) -> Array | None:
        """kN at which one of the mooring lines that the book asks for breaks, if it asks for any."""
        return None

    def conditions(self, craft: Craft) -> Iterable[Afloat]:
        """The loading conditions in which the book judges stability."""
        return ()

    def damage_cases(self, craft: Craft) -> Iterable[DamageCase]:
        """The flooded cases behind the book's checks, for a report."""
        return ()

    def bending_curves(self, craft: Craft) -> Iterable[BendingCurve]:
        """The still-water curves behind the book's checks, for a report."""
        return ()

    def assumed_values(self, craft: Craft) -> dict[str, Array | str]:
        """The assumptions that bear on this craft. Override it to drop some, or to give defaults that vary."""
        return {name: value for name, value in self.assume if value is not None}

    def guesses_the_engine(self, craft: Craft) -> bool:
        """Whether a check goes by where the engine stands, and the study does not say."""
        return False

    def assumptions(self, craft: Craft, design: int) -> Iterator[Assumption]:
        own = self.in_its_water(craft)
        if own.density[design] != craft.density[design]:
            yield Assumption(self.clauses.rulebook, "water_density", float(own.density[design]), _OWN_WATER)
        if self.guesses_the_engine(craft):
            yield Assumption(self.clauses.rulebook, "engine_at", float(engines(craft.spec)[design, 0]), GUESS)
        for name, value in self.assumed_values(own).items():
            shown = float(value[design]) if isinstance(value, np.ndarray) else str(value)
            if isinstance(shown, float) and np.isnan(shown):
                shown = "off its table"
            reason = type(self.assume).model_fields[name].description or ""
            yield Assumption(self.clauses.rulebook, name, shown, reason, name in self.assume.model_fields_set)
