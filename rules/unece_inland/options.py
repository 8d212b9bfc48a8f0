"""What a study may say under `unece-inland`."""

from typing import Annotated, Self

import numpy as np
from pydantic import PrivateAttr, model_validator

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import ABOVE, Number, Word, key
from hullopt.gen.structure.wood.outriggers import WET_BAMBOO
from hullopt.rules.core import Assumed, Book

SERVICES = ("passenger", "cargo", "tug", "containers", "other")

Lengthwise = Annotated[Array, Number("m", 0.1, 150, "length")]


class InlandAssumed(Assumed):
    turning_coefficient: Annotated[Array, Number("", 0.2, 2)] = key(
        0.4, "App. 3.1.4 takes c from trials, and at least 0.2; 0.4 matches the turning arm of App. 3.4.1.3."
    )
    baggage: Annotated[Array, Number("kg", 0, 200)] = key(
        10, "App. 1.7 puts baggage aboard and gives no mass; 10 kg a passenger is taken, on the deck."
    )
    crowd_density: Annotated[Array, Number("", 4, 10)] = key(
        4, "App. 3.1.5.2 asks for at least four persons to the m²; a denser crowd stands further out."
    )
    rail_height: Annotated[Array, Number("m", 0, 3)] = key(
        1.1,
        "App. 2.3 counts the rails in the wind; they are taken at least 1.1 m high, on the open deck and a roof deck.",
    )
    tow_speed: Annotated[Array, Number("km/h", 0, 50)] = key(
        15, "App. 3.4 needs a speed for the turn; a container barge with no engine is taken to be pushed at 15 km/h."
    )


class InlandOptions(Book):
    zone: Annotated[int, Word((1, 2, 3), searchable=False)] = key(..., "Navigation zone; 1 is the roughest.")
    type: Annotated[str, Word(("A", "B", "C"), searchable=False)] = key(
        "A", "By 3-2: A decked, B a tanker, C open. The cargo of B is a liquid. No deck or no cover means C."
    )
    service: Annotated[str | None, Word(SERVICES, searchable=False)] = key(
        None, "Which stability criteria apply; if left out, those for passengers and for cargo, whichever are aboard."
    )
    coaming: Annotated[Array | None, Number("m", 0, 3)] = key(
        None, "Height of the hold's coaming, or of the lowest that `hatches` leaves out; by default zero."
    )
    hold_length: Lengthwise = key(
        "100%",
        "Length of a hatchway about the cargo, cut as those of `hatches` are; in type B, of the tanks.",
    )
    hold_breadth: Annotated[Array, Number("m", 0.1, 40, "breadth")] = key("100%", "Its breadth.")
    cargo_length: Lengthwise = key("100%", "Length of the cargo that the wind sees.")
    cargo_height: Annotated[Array | None, Number("m", 0, 30)] = key(
        None, "Its height above the deck; by default that of an even stack with its centre at `load.cargo.z`."
    )
    guard_mesh: bool = key(False, "The rails are filled with mesh, and so catch three times the wind.")
    tow_hook: Annotated[Array | None, ABOVE] = key(None, "A tug's towing point, above the underside of the hull.")
    bollard_pull: Annotated[Array | None, Number("kN", 0.01, 5000)] = key(
        None, "A tug's measured pull; by default from its power."
    )
    nozzles: bool = key(False, "A tug's propellers work in nozzles.")
    containers_fixed: bool = key(False, "Every container is secured to the hull.")
    container_method: Annotated[str, Word(("A", "B"), searchable=False)] = key("A", "Which method of App. 3.4.")
    assume: InlandAssumed = key({}, "Values in place of those that the book's text does not give.")

    _others: tuple[Book, ...] = PrivateAttr(())

    def among(self, books: tuple[Book, ...]) -> Book:
        beside = self.model_copy()
        beside._others = tuple(book for book in books if book is not self)
        return beside

    @model_validator(mode="after")
    def _fits_service(self) -> Self:
        if self.service == "tug" and self.tow_hook is None:
            raise ValueError("a tug needs tow_hook, the height of its towing point")
        if self.service != "tug" and (self.tow_hook is not None or self.bollard_pull is not None):
            raise ValueError("tow_hook and bollard_pull count only with service: tug")
        return self

    @property
    def wet_floater(self) -> Array:
        """kg/m³ of a soaked floater: the most that the study's other books assume."""
        assumed = [getattr(book.assume, "wet_floater", None) for book in self._others]
        given = [density for density in assumed if density is not None]
        return np.asarray(np.max(given or [WET_BAMBOO], axis=0))

    @property
    def for_passengers(self) -> bool:
        return self.service in (None, "passenger")
