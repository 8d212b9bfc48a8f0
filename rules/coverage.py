"""How each section of each book is covered, drawn from the clauses' own data.

`python -m hullopt.rules.coverage` prints the manual's page.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from hullopt.rules.core import Book, Clause, Heading, Manual
from hullopt.rules.shelf import BOOKS

_INTRODUCTION = """\
# Coverage of the books

This page is made by `python -m hullopt.rules.coverage > docs/coverage.md`; `hullopt rules` prints the same.
Each section is:

- **computed**: the clauses named are worked out for every design that they apply to. Whatever else the section asks
  is for a surveyor.
- **manual**: it bears on the hull but cannot be computed from a study, so it is for a surveyor.
- **outside**: no part of a hull design, such as wiring and surveys.

A reading is a place where the printed text is corrected or interpreted. An assumption is a number that the text does
not give; set your own under the book's `assume` key.
"""


@dataclass(frozen=True)
class Section:
    number: str
    title: str
    status: str  # computed, manual or outside
    computed: tuple[str, ...]  # each a clause's number and item
    manual: tuple[str, ...]

    @property
    def summary(self) -> str:
        manual = f"For a surveyor: {'; '.join(self.manual)}" if self.manual else ""
        return ". ".join(filter(None, ["; ".join(self.computed), manual]))


@dataclass(frozen=True)
class Coverage:
    rulebook: str
    title: str
    sections: tuple[Section, ...]
    readings: tuple[tuple[str, str], ...]  # the clause, and how and why its text is read
    assumptions: tuple[tuple[str, str], ...]  # the key with its default, and the reason


@cache
def heading_of(book: type[Book], number: str) -> Heading | None:
    """The narrowest section that holds a clause."""
    holding = [each for each in book.headings if re.match(re.escape(each.number) + r"(?!\w)", number)]
    return max(holding, key=lambda heading: len(heading.number), default=None)


def coverage_of(book: type[Book]) -> Coverage:
    def under(heading: Heading, clauses: list[Clause] | list[Manual]) -> tuple[str, ...]:
        named = {f"{each.number} {each.item}" for each in clauses if heading_of(book, each.number) is heading}
        return tuple(sorted(named, key=book_order))

    sections = []
    for heading in book.headings:
        computed, manual = under(heading, book.clauses.computed), under(heading, book.clauses.manuals)
        status = "computed" if computed else "manual" if manual else heading.rest
        sections.append(Section(heading.number, heading.title, status, computed, manual))
    readings = {(f"{each.number} {each.item}", each.reading) for each in book.clauses.computed if each.reading}
    in_order = sorted(readings, key=lambda reading: book_order(" ".join(reading)))
    return Coverage(book.clauses.rulebook, book.title, tuple(sections), tuple(in_order), tuple(_assumptions(book)))


def book_order(text: str) -> list[str]:
    return [piece.zfill(9) if piece.isdigit() else piece for piece in re.split(r"(\d+)", text)]


def _assumptions(book: type[Book]) -> Iterator[tuple[str, str]]:
    keys = getattr(book.model_fields["assume"].annotation, "model_fields", {})
    for name, field in keys.items():
        yield name if field.default is None else f"{name} = {field.default}", field.description


def coverage_page() -> str:
    lines = [_INTRODUCTION]
    for book in map(coverage_of, BOOKS.values()):
        lines += [f"## {book.rulebook}", "", f"{book.title}.", "", "| Section | Title | Status | Clauses |"]
        lines.append("|---|---|---|---|")
        lines += [f"| {each.number} | {each.title} | {each.status} | {each.summary} |" for each in book.sections]
        for heading, notes in (("Readings", book.readings), ("Assumptions", book.assumptions)):
            if notes:
                lines += ["", f"### {heading}", "", *(f"- **{subject}.** {text}" for subject, text in notes)]
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    print(coverage_page(), end="")
