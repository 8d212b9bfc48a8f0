"""The book as the evaluator sees it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields, replace

import numpy as np
from pydantic import PrivateAttr

from hullopt.gen.aboard.arrangement import Arrangement
from hullopt.gen.aboard.drive import DriveFigures
from hullopt.gen.aboard.engine import is_guessed
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.analysis.cases import LoadCase, Weather, real_cases, worst_weather
from hullopt.gen.analysis.frame import summary
from hullopt.gen.analysis.frame.response import Response, is_framed
from hullopt.gen.analysis.resistance.choice import of_form
from hullopt.gen.base.arrays import Array, Flags
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.loading import Afloat
from hullopt.gen.keys.fields import key
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.sizes import Size
from hullopt.rules.core import Book, Check, Heading
from hullopt.rules.good_practice import afloat, anchors, boats, mooring, openings, power, room, weights
from hullopt.rules.good_practice.assumed import PracticeAssumed
from hullopt.rules.good_practice.clauses import clause
from hullopt.rules.good_practice.strength import (
    arms,
    concrete,
    cross_beams,
    frames,
    hull_bending,
    laminate,
    parts,
    shell,
    timber,
)


class GoodPractice(Book):
    clauses = clause
    title = "Good practice: what no book says but any builder would"
    headings = (
        Heading("1", "Metal and laminate parts, and the hull as a beam"),
        Heading("2", "Afloat at full load: weights, recesses and panes"),
        Heading("3", "Cross-beams between floats"),
        Heading("4", "Stability, seats, cargo and outrigger arms"),
        Heading("5", "Anchors and cables"),
        Heading("6", "Timber"),
        Heading("7", "The structure under its real loads"),
        Heading("8", "Power and speed"),
        Heading("9", "Wind and current on a moored craft"),
    )

    assume: PracticeAssumed = key({}, "Values in place of the defaults.")

    # What the study's other books leave to this one.
    _stability: bool = PrivateAttr(True)
    _anchors: bool = PrivateAttr(True)
    _bending: bool = PrivateAttr(False)
    _panes: bool = PrivateAttr(True)
    _waters: str = PrivateAttr("exposed")
    _weather: tuple[Weather, ...] = PrivateAttr(())
    _books: tuple[Book, ...] = PrivateAttr(())

    def among(self, books: tuple[Book, ...]) -> Book:
        book = self.model_copy()
        book._stability = not any(other.has_stability for other in books)
        book._anchors = not any(other.has_anchors for other in books)
        book._waters = next(filter(None, (getattr(other, "waters", None) for other in books)), self._waters)
        book._books = books
        book._weather = tuple(filter(None, (other.weather() for other in books)))
        rulebooks = {other.clauses.rulebook for other in books}
        book._bending = "prs-houseboat" in rulebooks and "prs-floating-object" not in rulebooks
        book._panes = "prs-houseboat" not in rulebooks
        return book

    def in_its_water(self, craft: Craft) -> Craft:
        """The lightest of the study's and its books'."""
        waters = [book.water_density for book in self._books if book.water_density]
        return craft.in_water(np.minimum(craft.density, min(waters, default=np.inf)), self.clauses.rulebook)

    def guesses_the_engine(self, craft: Craft) -> bool:
        takes_room = craft.hull.sole is not None or craft.spec.load.cargo is not None
        return self._stability and takes_room and is_guessed(craft.spec)

    def fit_out(self, arrangement: Arrangement) -> Arrangement:
        """An assumed footprint also sets how near an edge an item can get, and the base of a crane."""
        given = self.assume.model_fields_set
        if "bearing_pressure" in given:
            arrangement = replace(arrangement, bearing=self.assume.bearing_pressure)
        drive = {
            figure.name: getattr(self.assume, figure.name) for figure in fields(DriveFigures) if figure.name in given
        }
        return replace(arrangement, drive=DriveFigures(**drive)) if drive else arrangement

    def gear(self, arrangement: Arrangement, lightship: Array) -> Iterable[Mass]:
        return anchors.gear(arrangement.hull) if self._anchors else ()

    def load_cases(self, craft: Craft) -> list[LoadCase]:
        """The real loads, in the worst weather that any of the study's books names."""
        weather = worst_weather(self._weather, self.assume.wave_height)
        return real_cases(craft, weather, self.assume.live_load, self.assume.bearing_pressure)

    def standing_cases(self, craft: Craft) -> list[LoadCase]:
        """Those of one design, with what moves at its worst places."""
        return list(summary.standing_cases(craft, self.load_cases(craft)))

    def shell_checks(self, craft: Craft, cases: Sequence[shell.Solved]) -> list[Check]:
        return list(shell.checks(craft, cases, self.assume))

    def frame_results(self, craft: Craft) -> list[summary.FrameResult]:
        return list(summary.frame_results(craft, self.load_cases(craft)))

    def part_checks(self, craft: Craft, part: Part[Size]) -> Iterator[Check]:
        yield from parts.room_checks(craft, part)
        yield from parts.part_checks(craft, part, self.assume.live_load)
        yield from cross_beams.part_checks(craft, part, self.assume.live_load)
        yield from arms.part_checks(craft, part, self.assume.arm_safety)
        yield from concrete.part_checks(craft, part, self.load_cases, self.assume.live_load)
        yield from timber.part_checks(craft, part, self.assume.live_load)

    def strength_checks(self, craft: Craft) -> Iterator[Check]:
        yield from laminate.strength_checks(craft, self._books)
        if self._bending:
            yield from hull_bending.strength_checks(craft)
        yield from hull_bending.cut_hull_checks(craft)

    def frame_checks(self, craft: Craft, part: Part[Size], response: Response) -> Iterator[Check]:
        return frames.part_checks(craft, part, response, self.assume)

    def checks(self, craft: Craft) -> Iterator[Check]:
        yield from frames.checks(craft, self.assume)
        yield from afloat.checks(craft)
        yield from openings.recess_checks(craft)
        if self._panes:
            yield from openings.pane_checks(craft)
        yield from weights.checks(craft, self.assume.stowage)
        yield from parts.checks(craft)
        yield from cross_beams.checks(craft)
        if self._stability:
            yield from boats.checks(craft, self.assume, self._waters)
            yield from room.checks(craft, self.assume.stowage)
        if self._anchors:
            yield from anchors.checks(craft.hull)

    def costly_checks(self, craft: Craft, wanted: Flags) -> Iterator[Check]:
        if self._stability:
            yield from boats.curve_checks(craft, self.assume, wanted)
        yield from power.checks(craft, wanted)

    def as_reported(self, craft: Craft, costly: Iterable[Check]) -> Iterator[Check]:
        yield from power.with_speeds(craft, costly)
        if (breaking := self._weakest_line(craft)) is not None:
            yield from mooring.checks(craft, self.assume, breaking)

    def _weakest_line(self, craft: Craft) -> Array | None:
        lines = [line for book in self._books if (line := book.mooring_line(craft)) is not None]
        return np.min(lines, axis=0) if lines else None

    def conditions(self, craft: Craft) -> Iterable[Afloat]:
        return boats.conditions(craft, self.assume) if self._stability else ()

    def assumed_values(self, craft: Craft) -> dict[str, Array | str]:
        outriggers, framed, load = craft.spec.outriggers is not None, is_framed(craft), craft.spec.load
        kind, weather = craft.spec.structure.material.kind, worst_weather(self._weather, self.assume.wave_height)
        values = super().assumed_values(craft) | {
            "wave_height": weather.wave_height + np.zeros(len(craft)),
            "frame_stress": frames.stress_share(kind, self.assume),
            "span_over_deflection": frames.span_over_deflection(kind, self.assume),
            "berth_depth": mooring.berth_depth(craft, self.assume),
        }
        drive = craft.spec.propulsion
        bears = {
            **dict.fromkeys(("air_drag", "fuel_rate", "motor_efficiency"), drive is not None),
            "drag_coefficient": drive is not None and of_form(craft.spec).method != "holtrop",
            "propeller_efficiency": drive is not None and drive.propeller is None,
            **dict.fromkeys(("berth_wind", "berth_current", "berth_depth"), self._weakest_line(craft) is not None),
            **dict.fromkeys(("wave_height", "frame_stress", "span_over_deflection"), framed),
            **dict.fromkeys(("still_buckling", "wave_buckling"), framed and kind != "wood"),
            "shell_stress": False,  # no verdict rests on it
            "bearing_pressure": bool(load.lifts) or any(not item.contacts for item in load.items),
            "wet_floater": outriggers and self._stability,
            "floater_reserve": outriggers and self._stability,
            "arm_safety": outriggers,
            "stowage": (craft.spec.load.cargo is not None and self._stability) or weights.places_cargo(craft),
        }
        return {name: value for name, value in values.items() if bears.get(name, True)}
