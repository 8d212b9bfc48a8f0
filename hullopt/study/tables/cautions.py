"""Words in a row that would change its figures. They are not acted on, and so must not be passed over."""

import re
from collections.abc import Iterator

from hullopt.gen.keys.units import names_unit, trade_size
from hullopt.study.tables.entries import Entry
from hullopt.study.tables.header import Header
from hullopt.study.tables.titles import units_in_title

_PART_OF_ANOTHER = re.compile(r"\W*(?:of which|w tym)\b", re.I)
_TAKEN_OFF = re.compile(r"\b(?:to (?:be )?removed?|removals?|removed|deduct\w*|do demontażu|zdjęte)\b", re.I)
_FOR_EACH = re.compile(r"(?:^|[(,] ?|(?:weight|mass) )(?:each|per (?:piece|unit))\)?$", re.I)
_STARBOARD = re.compile(r"stbd\.?|starboard|sb|pb|prawa burta", re.I)


def refuse_cautions(header: Header, entries: list[Entry], items: list[Entry], main: str, unit: str) -> None:
    """`unit` is that of the key `main`. Raises InputError."""
    last = max((entry.row.line for entry in items), default=0)
    for entry in entries:
        if not entry.pairs and entry.row.line < last and _TAKEN_OFF.search(entry.wording):
            cause = f"the rows under '{entry.wording}' would be added; list only what is aboard"
            raise header.sheet.refusal(cause, entry.row.line)
    for entry in items:
        for cause in _cautions(header, entry, main, unit):
            raise header.sheet.refusal(cause, entry.row.line)


def _cautions(header: Header, entry: Entry, main: str, unit: str) -> Iterator[str]:
    if _PART_OF_ANOTHER.match(entry.name):
        yield f"'{entry.name}' seems to be in the row above already; delete it, or take it out of that row"
    roles = {at: column.role for at, column in header.columns.items()}
    remarks = [cell for at, cell in entry.row.own.items() if roles.get(at, "remark") == "remark"]
    written = str(next((value.value for key, value in entry.pairs if key.value == main), ""))
    own_unit = written.lstrip("0123456789.,+- ") or unit
    for text in (entry.name, *remarks):
        if _FOR_EACH.search(text) and "count" not in roles.values():
            yield f"'{text}' speaks of several pieces; add a column Qty, or give the {main} of all"
        for other in units_in_title(text):
            # In a name, (T) or (L) is as likely a type or a side.
            if (
                names_unit(other, unit)
                and other.upper() not in text
                and trade_size(other, unit) != trade_size(own_unit, unit)
            ):
                yield f"'{text}' speaks of {other}, and the {main} would be read in {own_unit}; put that in its cell"
    if "y" in entry.centre and entry.centre["y"].value > 0 and any(map(_STARBOARD.fullmatch, remarks)):
        yield "this row says starboard, and its y is to port; give y a minus sign"
