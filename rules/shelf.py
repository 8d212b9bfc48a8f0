"""The `rules` section of a study: every book, under the name that users know it by."""

from typing import Any

from pydantic import field_validator

from hullopt.gen.keys.fields import Model, key
from hullopt.rules.core import Book
from hullopt.rules.good_practice.book import GoodPractice
from hullopt.rules.prs_floating.book import PrsFloatingObject
from hullopt.rules.prs_houseboat.book import PrsHouseboat
from hullopt.rules.pssrr_wooden.book import PssrrWooden
from hullopt.rules.unece_inland.book import UneceInland

BOOKS: dict[str, type[Book]] = {
    book.clauses.rulebook: book for book in (PrsHouseboat, PrsFloatingObject, PssrrWooden, UneceInland, GoodPractice)
}


class Shelf(Model):
    prs_houseboat: PrsHouseboat | None = key(None, PrsHouseboat.title, alias="prs-houseboat")
    prs_floating_object: PrsFloatingObject | None = key(None, PrsFloatingObject.title, alias="prs-floating-object")
    pssrr_wooden: PssrrWooden | None = key(None, PssrrWooden.title, alias="pssrr-wooden")
    unece_inland: UneceInland | None = key(None, UneceInland.title, alias="unece-inland")
    good_practice: GoodPractice | None = key({}, "Applies unless it is set to false.", alias="good-practice")

    @field_validator("*", mode="before")
    @classmethod
    def _switch(cls, written: Any) -> Any:
        return ({} if written else None) if isinstance(written, bool) else written

    @property
    def books(self) -> tuple[Book, ...]:
        chosen = tuple(book for _, book in self if book is not None)
        return tuple(book.among(chosen) for book in chosen)
