"""Holds each total against its items, and refuses a row that looks like a total and is none."""

import re

from hullopt.study.tables.entries import Entry
from hullopt.study.tables.totals import (
    EXACT,
    NEAR,
    SUMMARY,
    TOTAL_WORD,
    TOTAL_WORDS,
    Totals,
    between,
    centre_of,
    in_capitals,
    off_centre,
    places_of,
    worded_as_total,
)

_ASIDE = re.compile(rf"\([^)]*\b(?:{TOTAL_WORDS})\b|\bin total\b", re.I)  # as in "batteries (4 in total)"


def check_totals(read: Totals) -> None:
    """Raises InputError."""
    figured = [entry for entry in read.entries if entry.stated]
    for index, entry in enumerate(read.entries):
        if entry.stated is None:
            continue
        items = read.totals.get(entry)
        alone = len(read.totals) == 1 and entry is figured[-1] and (worded_as_total(entry) or read.unnamed(entry))
        if items and alone and len(items) < len(read.items):
            raise _mismatch(read, entry, read.items)
        if items and (axis := off_centre(entry, items)):
            given, found = entry.centre[axis].value, centre_of(items, axis).value
            cause = f"this total is at {axis} = {given:.4g} m, but {between(items)} give {found:.4g} m"
            raise read.sheet.refusal(cause, entry.row.line)
        if not items and entry not in read.doubtful and entry.stated.value:
            _check_unmatched(read, entry, index)


def _check_unmatched(read: Totals, entry: Entry, index: int) -> None:
    assert entry.stated is not None
    value, worded = entry.stated.value, TOTAL_WORD.search(entry.wording)
    placeless = not entry.detailed
    must_be_total = entry in read.totals or (read.unnamed(entry) and placeless)
    _check_out_of_date(read, entry, index)
    _check_after_the_end(read, entry)
    if not (must_be_total or worded or read.bare(entry)):
        return
    reach = float("inf") if must_be_total or worded else value * (1 + NEAR)  # for any other row only a near sum counts
    groups = [span for span in read.spans(index, reach) if span.whole_group]
    nearest = min(groups, key=lambda span: abs(span.amount.value - value), default=None)
    if nearest is None:
        if must_be_total:
            raise read.sheet.refusal("this is a total, and there are no items to it", entry.row.line)
        return
    near = len(nearest.items) > 1 and abs(nearest.amount.value - value) <= NEAR * value
    # A total station weighs less than any of the rows that it might be the total of.
    least = all(each.amount is not None and value < each.amount.value for each in groups[0].items)
    if must_be_total or near or (worded and not (least or _ASIDE.search(entry.wording))):
        raise _mismatch(read, entry, nearest.items)
    if worded:
        read.notes.append(f"line {entry.row.line}, '{entry.name}', is read as an item")


def _check_out_of_date(read: Totals, entry: Entry, index: int) -> None:
    """A row that looks like a group's total in all but a few per cent of its mass."""
    assert entry.stated is not None
    for span in read.spans(index, entry.stated.value * (1 + NEAR)):
        if span.whole_group and len(span.items) > 1 and span.amount.value >= entry.stated.value * (1 - NEAR):
            spread, weighted = places_of(entry, span.items)
            named = SUMMARY.match(entry.wording) or read.repeats_a_heading(entry)
            exact = entry.stated.agrees(span.amount, EXACT)
            if named or (
                not exact and ((spread and weighted) or (len(entry.name) > 4 and in_capitals(entry, span.items)))
            ):
                raise _mismatch(read, entry, span.items)


def _check_after_the_end(read: Totals, entry: Entry) -> None:
    """Under the total of everything stand targets, reserves and draughts."""
    assert entry.stated is not None
    last = max(read.totals, key=lambda total: total.row.line, default=None)
    if last is None or last.stated is None or entry.row.line <= last.row.line or not worded_as_total(last):
        return
    above = [each for each in read.items if each.row.line < last.row.line]
    if above and len(read.totals[last]) == len(above) and "sub" not in last.wording.casefold():
        if read.bare(entry) or abs(entry.stated.value - last.stated.value) <= NEAR * last.stated.value:
            cause = f"this row follows the total on line {last.row.line}; move it above if it is an item, or delete it"
            raise read.sheet.refusal(cause, entry.row.line)
        read.notes.append(f"line {entry.row.line} follows the last total, and is read as an item")


def _mismatch(read: Totals, entry: Entry, items: list[Entry]) -> Exception:
    assert entry.stated is not None
    found = sum(each.amount.value for each in items if each.amount)
    given, summed = (f"{value:,.7g} {read.unit}" for value in (entry.stated.value, found))
    cause = f"this total is {given}, but the sum of {between(items)} is {summed}"
    remedy = "" if worded_as_total(entry) else "; if it is an item, give it a plain name and a place"
    hidden = "; hidden rows are counted" if any(each.row.hidden for each in items) else ""
    return read.sheet.refusal(cause + hidden + remedy, entry.row.line)
