"""Where a table can be read in several ways, its own totals and moments must bear out just one."""

from dataclasses import replace
from itertools import product

from hullopt.gen.base.errors import Fault, InputError
from hullopt.study.tables.entries import Entries, Entry
from hullopt.study.tables.total_checks import check_totals
from hullopt.study.tables.totals import Totals, between


def one_meaning(reader: Entries, unit: str) -> Totals:
    """Raises InputError."""
    sheet, sure = reader.header.sheet, _count_is_plain(reader)
    ways = [reader.read()] if sure else [reader.read(), replace(reader, multiplied=False).read()]
    meanings: dict[tuple[object, ...], Totals] = {}
    errors = []
    for entries, doubtful_are_totals in product(ways, (False, True)):
        totals = Totals(sheet, entries, unit, doubtful_are_totals, column_sums=sure).sort()
        try:
            if faults := [
                Fault(cause, "", sheet.name, each.row.line) for each in totals.items for cause in each.faults
            ]:
                raise InputError(faults)
            check_totals(totals)
            meanings[tuple((each.row.line, each.amount and each.amount.value) for each in totals.items)] = totals
        except InputError as error:
            errors.append(error)
    if not meanings:
        raise max(errors, key=lambda error: error.faults[0].line or 0)  # of the reading that held longest
    first, *others = meanings.values()
    # That the other readings fail is not enough: they may do so over another row.
    summed = {entry.row.line for items in first.totals.values() for entry in items}
    counted = {one.row.line for one, other in zip(ways[0], ways[-1], strict=True) if one.amount != other.amount}
    counted &= {entry.row.line for entry in first.items}
    if counted and (
        any(each.entries is not first.entries for each in others) or not (reader.moments or counted & summed)
    ):
        raise _doubtful_count(reader)
    for totals in meanings.values():
        for entry, items in totals.doubtful.items():
            if others or (entry not in totals.totals and entry.row.line not in summed):
                raise sheet.refusal(_doubtful_row(items), entry.row.line)
    if others:
        raise _doubtful_count(reader)
    return first


def _count_is_plain(reader: Entries) -> bool:
    """Beside a column headed Weight, a count may or may not be in it already; and No. may be no count at all."""
    if reader.count is None or reader.each is None:
        return True
    of_one, name = reader.at("each") is not None, reader.at("value", key="name")
    if reader.at("count") is not None:
        return of_one or reader.whole is not None
    return of_one and name is not None and reader.count > name


def _doubtful_count(reader: Entries) -> InputError:
    assert reader.count is not None
    cause = (
        f"column '{reader.header.headings[reader.count]}' may or may not multiply the mass beside it. If it does, "
        "head them Qty and Unit mass; if not, head the mass Total mass"
    )
    return reader.header.sheet.refusal(cause, reader.header.line)


def _doubtful_row(items: list[Entry]) -> str:
    return (
        f"this row is the sum of {between(items)}, and may be their total or an item. If it is a total, put Total in "
        "its name; if an item, move it, or end the table with a Total of all"
    )
