"""Tells totals from items, by their wording or by their sums."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property, reduce

from hullopt.study.tables.entries import Entry, Figure
from hullopt.study.tables.sheets import Sheet

TOTAL_WORDS = (
    r"(?:grand |sub[- ]?)?(?:totals?|totale?s?|totaal|totalt)|sum|sum[am][ae]?|somme|σ|(?:carried|brought) forward"
    r"|razem|łącznie|łączna|całkowita|ogółem|kabuuan(?:g)?|(?:gesamt|zwischen)(?:gewicht|masse|summe)?|insgesamt"
)
TOTAL_WORD = re.compile(rf"(?<!\w)(?:{TOTAL_WORDS})(?!\w)", re.I)
SUMMARY = re.compile(r"light ?(?:ship|weight)\b|dead ?weight|displacement|statek pusty|nośność|wyporność", re.I)
_ONLY_TOTAL = re.compile(rf"\W*(?:{TOTAL_WORDS})(?: (?:mass|weight|volume|area))?\W*", re.I)
_SIDES = {"port", "starboard", "stbd", "ps", "sb", "left", "right", "lb", "pb"}
EXACT = 0.005  # of a sum: how near a row must come to be taken for it, if nothing else says that it is one
NEAR = 0.1  # a row with no place that comes this near is more likely a total that is out of date than an item
_CENTRE_WITHIN = 0.051  # m
_CENTRE_ROUNDING = 0.005  # m, for that of the masses


class _Match(IntEnum):
    NONE = 0
    CHANCE = 1  # such as items often are: the sum of equal rows, or of some that lie in one place
    DOUBTFUL = 2
    SURE = 3


@dataclass(frozen=True)
class Span:
    """Items next to a row, above or below it."""

    items: list[Entry]
    amount: Figure
    stated: Figure  # the plain sum of the column, which a count does not multiply
    whole_group: bool  # it ends at a heading, a total, an empty line or the end of the table


def _hints_at_total(entry: Entry) -> bool:
    return bool(TOTAL_WORD.search(entry.wording) or SUMMARY.match(entry.wording))


def worded_as_total(entry: Entry) -> bool:
    return entry.by_formula or any(_ONLY_TOTAL.fullmatch(text) for text in (entry.wording, *entry.row.cells[:1]))


@dataclass
class Totals:
    """One way to read a table. A row that may be either an item or a total is taken as `doubtful_are_totals` says."""

    sheet: Sheet
    entries: list[Entry]
    unit: str
    doubtful_are_totals: bool
    column_sums: bool  # whether a total may add up the masses of single pieces
    totals: dict[Entry, list[Entry]] = field(default_factory=dict)  # each with its items
    doubtful: dict[Entry, list[Entry]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    _bare_means_total: bool = True

    @property
    def items(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.pairs and entry not in self.totals]

    def sort(self) -> "Totals":
        self._find()
        if any(map(self.bare, self.items)):
            self._bare_means_total = False
            self._find()
        return self

    @cached_property
    def _with_details(self) -> bool:
        return any(entry.detailed for entry in self.entries)

    @cached_property
    def _with_names(self) -> bool:
        return any(entry.name for entry in self.entries if entry.pairs)

    def bare(self, entry: Entry) -> bool:
        return self._with_details and not entry.detailed

    def unnamed(self, entry: Entry) -> bool:
        return self._with_names and not entry.name

    def _find(self) -> None:
        """From the least up, so that every subtotal is known before the total that takes it in."""
        self.totals = {entry: [] for entry in self.entries if entry.pairs and worded_as_total(entry)}
        self.doubtful, self.notes = {}, []
        figured = [(entry.stated.value, self._turn(entry), at) for at, entry in enumerate(self.entries) if entry.stated]
        for value, _, index in sorted(figured):
            entry = self.entries[index]
            matches = [(self._match(entry, span), span) for span in self.spans(index, value * (1 + NEAR))]
            if not (matches := [each for each in matches if each[0]]):
                continue
            match, span = max(matches, key=lambda each: (each[0], off_centre(entry, each[1].items) is None))
            if match == _Match.CHANCE:
                self.notes.append(f"line {entry.row.line} is the sum of {between(span.items)}, but is read as an item")
            if match == _Match.DOUBTFUL:
                self.doubtful[entry] = span.items
            if match == _Match.SURE or (match == _Match.DOUBTFUL and self.doubtful_are_totals):
                self.totals[entry] = span.items

    def _turn(self, entry: Entry) -> tuple[bool, ...]:
        """Of equal rows, the likeliest total goes first; but a plain Total may have to take that one in."""
        return entry in self.totals, not _hints_at_total(entry), entry.detailed, entry.numbered

    def spans(self, index: int, most: float) -> Iterator[Span]:
        for side in (self.entries[:index][::-1], self.entries[index + 1 :]):
            items: list[Entry] = []
            amount, stated = Figure(0), Figure(0)
            for entry, beyond in zip(side, [*side[1:], None], strict=False):
                if entry.amount is None or entry.stated is None or entry in self.totals:
                    continue
                items, amount, stated = [*items, entry], amount + entry.amount, stated + entry.stated
                if min(amount.value, stated.value) > most or not most:
                    break
                yield Span(items, amount, stated, beyond is None or self._parts(entry, beyond))

    def _parts(self, entry: Entry, beyond: Entry) -> bool:
        like_a_total = beyond in self.totals or self.unnamed(beyond) or _hints_at_total(beyond)
        bare = self._bare_means_total and self.bare(beyond)
        return bool(like_a_total or bare or not beyond.pairs or abs(beyond.row.line - entry.row.line) > 1)

    def _match(self, entry: Entry, span: Span) -> _Match:
        assert entry.stated is not None
        sums = [span.amount, span.stated] if self.column_sums else [span.amount]
        if not any(entry.stated.agrees(each) for each in sums):
            return _Match.NONE
        several, centred = len(span.items) > 1, off_centre(entry, span.items) is None
        if worded_as_total(entry):
            return _Match.SURE if span.whole_group or "sub" in entry.wording.casefold() else _Match.NONE
        summary = SUMMARY.match(entry.wording) and span.whole_group
        if (summary or TOTAL_WORD.search(entry.wording)) and (centred or several):
            return _Match.SURE
        if self.unnamed(entry) and span.whole_group:
            if not entry.detailed or (several and centred):
                return _Match.SURE
            return _Match.DOUBTFUL if several or centred else _Match.NONE
        if not any(entry.stated.agrees(each, EXACT) for each in sums):
            return _Match.NONE
        if not centred:
            return _Match.CHANCE if several and span.whole_group else _Match.NONE
        if self.bare(entry) and self._bare_means_total:
            if several:
                return _Match.SURE if span.whole_group else _Match.DOUBTFUL
            others = sum(map(self.bare, (each for each in self.entries if each.stated and each is not entry)))
            return _Match.NONE if not span.whole_group else _Match.SURE if others else _Match.DOUBTFUL
        return self._match_by_figures(entry, span)

    def _match_by_figures(self, entry: Entry, span: Span) -> _Match:
        """This row has the sum and the centre of its neighbours, and neither its words nor a missing place mark it."""
        items = span.items
        twins = len({each.amount.value for each in items if each.amount}) == 1
        axes = [axis for axis in entry.centre if all(axis in each.centre for each in items)]
        spread, weighted = places_of(entry, items)
        unnumbered = not entry.numbered and all(each.numbered for each in items)
        if not span.whole_group:
            if axes and weighted and (unnumbered or in_capitals(entry, items) or (spread and not twins)):
                return _Match.DOUBTFUL
            return _Match.CHANCE if axes and weighted and len(items) > 1 else _Match.NONE
        if unnumbered or self.repeats_a_heading(entry):
            return _Match.SURE
        if len(items) == 1:  # as a port and a starboard tank are
            alike = _words(entry) & _words(items[0]) or not entry.name or entry.numbered
            return _Match.DOUBTFUL if axes and not alike else _Match.NONE
        if axes and weighted and len(entry.name) > 4 and in_capitals(entry, items):
            return _Match.SURE
        if twins and "y" in axes and {each.centre["y"].value > 0 for each in items} == {True, False}:
            return _Match.CHANCE  # a pair of wing tanks, and one between them
        if not axes:
            return _Match.CHANCE if twins else _Match.DOUBTFUL
        return _Match.SURE if spread and weighted and not twins else _Match.DOUBTFUL

    def repeats_a_heading(self, entry: Entry) -> bool:
        return any(not each.pairs and each.wording.casefold() == entry.name.casefold() for each in self.entries)


def between(items: list[Entry]) -> str:
    first, *_, last = sorted(entry.row.line for entry in [*items, items[0]])
    return f"line {first}" if first == last else f"lines {first} to {last}"


def places_of(entry: Entry, items: list[Entry]) -> tuple[bool, bool]:
    """Whether the items lie in different places, and whether the row lies at their centre of gravity."""
    axes = [axis for axis in entry.centre if all(axis in each.centre for each in items)]
    levers = [[each.centre[axis].value for each in items] for axis in axes]
    spread = any(max(each) - min(each) > 2 * _CENTRE_WITHIN for each in levers)
    return spread, all(entry.centre[axis].agrees(centre_of(items, axis), 0, _CENTRE_WITHIN) for axis in axes)


def in_capitals(entry: Entry, items: list[Entry]) -> bool:
    return entry.name.isupper() and not any(each.name.isupper() for each in items)


def _words(entry: Entry) -> set[str]:
    return {"side" if word in _SIDES else word for word in re.findall(r"[^\W\d]+", entry.name.casefold())}


def centre_of(items: list[Entry], axis: str) -> Figure:
    weighed = [(each.amount, each.centre[axis]) for each in items if each.amount]
    moment = reduce(Figure.__add__, (Figure(amount.value) * lever for amount, lever in weighed))
    return moment / Figure(sum(amount.value for amount, _ in weighed) or 1.0) + Figure(0, _CENTRE_ROUNDING)


def off_centre(entry: Entry, items: list[Entry]) -> str | None:
    """An axis on which a total is not where its items are. Spreadsheets also sum or average a column of levers."""
    for axis, given in entry.centre.items():
        if all(axis in each.centre for each in items):
            summed = reduce(Figure.__add__, (each.centre[axis] for each in items))
            centres = centre_of(items, axis), summed, summed / Figure(len(items))
            if not any(given.agrees(each, floor=_CENTRE_WITHIN) for each in centres):
                return axis
    return None
