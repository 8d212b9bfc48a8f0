"""The figures of one row: its mass from count and unit mass, and its centre from levers or moments."""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

from hullopt.gen.keys.quantities import read_amount, split_quantity
from hullopt.gen.keys.units import factor
from hullopt.study.nodes import Node, Pairs
from hullopt.study.tables.header import Header
from hullopt.study.tables.headings import Column, Role, Units, moment_units, spelt
from hullopt.study.tables.sheets import NOT_CALCULATED, Row, is_figure

AXES = ("x", "y", "z")
_PIECES = re.compile(r"[x×]?|off|nos?|pcs?|ea|each|sets?|szt", re.I)
_SIDED = re.compile(
    r"c[./]?l\.?|-|(?P<far>\d.*?) ?\(?(?:(?P<starboard>(?<![a-z])(?:s|stbd|starboard))|(?<![a-z])(?:p|port))\)?", re.I
)
_ROUGHEST = 0.02  # of a figure: one written as 4 t is not taken for 4.4


@dataclass(frozen=True)
class Figure:
    """In its key's own unit. `rounding` is half of the last digit that is written."""

    value: float
    rounding: float = 0.0

    def __add__(self, other: "Figure") -> "Figure":
        return Figure(self.value + other.value, self.rounding + other.rounding)

    def __mul__(self, other: "Figure") -> "Figure":
        return Figure(self.value * other.value, abs(self.value) * other.rounding + abs(other.value) * self.rounding)

    def __truediv__(self, other: "Figure") -> "Figure":
        return self * Figure(1 / other.value, other.rounding / other.value**2)

    def agrees(self, other: "Figure", share: float = _ROUGHEST, floor: float = 0.0) -> bool:
        """To the rounding of both, but never beyond `share` of their size or `floor`, whichever is more."""
        size = max(abs(self.value), abs(other.value))
        return (
            abs(self.value - other.value) <= min(self.rounding + other.rounding, max(share * size, floor)) + 1e-9 * size
        )


@dataclass(frozen=True, eq=False)
class Entry:
    """A row, before it is known whether it is an item or a total."""

    row: Row
    name: str
    wording: str  # the name with any other words before the figures
    amount: Figure | None = None  # as an item: its mass, or whatever else adds up in this list
    stated: Figure | None = None  # as a total, which no count multiplies
    centre: dict[str, Figure] = field(default_factory=dict)  # by axis, where it is given in metres
    detailed: bool = False  # it has a place, or in a list without places a count
    numbered: bool = False  # it has a count, or a number in the list
    by_formula: bool = False  # its amount adds up other cells of the column
    pairs: Pairs = field(default_factory=Pairs)  # its keys and values; none for a row of words alone
    faults: tuple[str, ...] = ()  # that stop it from being an item


@dataclass(frozen=True, eq=False)
class Entries:
    """Reads the rows under a header. `main` is the key whose figures add up, if there is one."""

    header: Header
    keys: Units
    main: str | None
    multiplied: bool = True  # whether a count multiplies the mass beside it

    def at(self, *roles: Role, key: str | None = None) -> int | None:
        columns = self.header.columns.items()
        return next(
            (at for role in roles for at, each in columns if each.role == role and key in (None, each.key)), None
        )

    @cached_property
    def count(self) -> int | None:
        return self.at("count", "number")

    @cached_property
    def each(self) -> int | None:
        """The column that a count multiplies."""
        return self.at("each", "value", key=self.main) if self.main else None

    @cached_property
    def whole(self) -> int | None:
        """The column with the mass of all of a row's pieces, if there is one besides `each`."""
        found = self.at("whole", "value", key="mass")
        return None if found == self.each else found

    @cached_property
    def levers(self) -> dict[str, int]:
        return {axis: at for axis in AXES if (at := self.at("value", key=axis)) is not None}

    @cached_property
    def moments(self) -> dict[str, int]:
        """One that names no axis belongs to the lever that it fits in most rows; of equals, to the one on its left."""
        columns = {at: column.key for at, column in self.header.columns.items() if column.role == "moment"}
        found = {axis: at for at, axis in columns.items() if axis}
        for at in (at for at, axis in columns.items() if not axis):
            free = sorted(
                self.levers.keys() - found.keys(),
                key=lambda axis: (self.levers[axis] > at, abs(self.levers[axis] - at)),
            )
            if not free:
                cause = f"column '{self.header.headings[at]}' names no axis; head it L moment, T moment or V moment"
                raise self.header.sheet.refusal(cause, self.header.line)
            found[max(free, key=lambda axis: sum(self._fits(row, at, axis) for row in self.header.body))] = at
        return found

    def read(self) -> list[Entry]:
        return [self._entry(row) for row in self.header.body]

    def _entry(self, row: Row) -> Entry:
        columns, own = self.header.columns, row.own
        named_at = self.at("value", key="name")
        amounts = [at for at in (self.whole, self.each) if at is not None]
        before = named_at if named_at is not None and row[named_at] else max(amounts, default=0)
        wording = " ".join(cell for at, cell in own.items() if at == named_at or (at <= before and not is_figure(cell)))
        name = wording if named_at is None else row[named_at]
        filled = [
            at for at in own if at in columns and columns[at].role in ("value", "each", "whole", "count", "moment")
        ]
        lone_words = len(own) == 1 and not re.search(r"[\d=]", next(iter(own.values()))[:1])
        if len(self.keys) > 1 and (lone_words or filled in ([], [named_at])) and not row.merged & set(amounts):
            return Entry(row, name, " ".join(own.values()))
        values = {columns[at].key: self._node(row, at) for at in columns if columns[at].role == "value" and row[at]}
        placed = [*self.levers.values()] or [*self.moments.values()] or ([] if self.count is None else [self.count])
        entry = Entry(row, name, wording, detailed=any(is_figure(row[at]) for at in placed))
        entry = replace(
            entry,
            numbered=any(row[at] for at, each in columns.items() if each.role in ("count", "number", "row")),
            by_formula=bool(row.sums & set(amounts)),
        )
        if self.main is not None:
            entry = self._weighed(entry, values)
        place = (self.header.sheet.name, row.line)
        return replace(entry, pairs=Pairs((Node(key, place), node) for key, node in values.items()))

    def _weighed(self, entry: Entry, values: dict[str, Node]) -> Entry:
        """Also puts into `values` what is worked out from other cells."""
        row, place = entry.row, (self.header.sheet.name, entry.row.line)
        faults: list[str] = []
        amount, stated = self._amounts(row, faults)
        if amount is None:
            return replace(entry, faults=tuple(faults or [f"the {self.main} is missing"]))
        if self.each is None or amount != self._figure(row, self.each) or self.main not in values:
            values[str(self.main)] = Node(f"{amount.value:.12g}", place)
        centre = {}
        for axis in AXES:
            lever = self._figure(row, self.levers.get(axis))
            moment = self._moment(row, self.moments.get(axis), axis, faults)
            if moment is not None and lever is not None and not moment.agrees(amount * lever, 0.1, 0.05 * amount.value):
                cause = f"the moment is {moment.value:,.6g} kg m, but {amount.value:,.6g} kg at {lever.value:g} m gives"
                faults.append(f"{cause} {amount.value * lever.value:,.6g}")
            if moment is not None and axis not in values and amount.value:
                lever = moment / amount
                values[axis] = Node(f"{lever.value:.6f}", place)
            if lever is not None:
                centre[axis] = lever
        return replace(entry, amount=amount, stated=stated, centre=centre, faults=tuple(faults))

    def _amounts(self, row: Row, faults: list[str]) -> tuple[Figure | None, Figure | None]:
        for at in (self.each, self.whole):
            if at in row.merged and self.header.columns[at].role != "each":
                faults.append(f"one {self.main} is merged over several rows; give each row its own")
                return None, None
        each, count = self._figure(row, self.each, faults), self._count(row, faults)
        worked_out = each is not None and self.whole is not None and row[self.whole].endswith(NOT_CALCULATED)
        whole = None if worked_out else self._figure(row, self.whole, faults)
        if each is None:
            return whole, whole
        product = each if count in (None, 1) else each * Figure(float(count or 0))
        if whole is None:
            return product, each
        if not whole.agrees(product):
            pieces = f"{1 if count is None else count:g} × {each.value:,.6g} kg"
            faults.append(f"{pieces} is {product.value:,.6g} kg, but the row gives {whole.value:,.6g} kg")
        return whole, whole

    def _count(self, row: Row, faults: list[str]) -> float | None:
        if self.count is None or not row[self.count] or not self.multiplied:
            return None
        with suppress(ValueError):
            count, unit = split_quantity(self.header.sheet.quantity(row[self.count].lstrip("x× "), ""))
            if count >= 0 and _PIECES.fullmatch(unit.rstrip(".")):
                return count
        faults.append(f"'{row[self.count]}' is not a count of pieces")
        return None

    def _fits(self, row: Row, at: int, axis: str) -> bool:
        amount, lever = self._amounts(row, [])[0], self._figure(row, self.levers[axis])
        moment = self._moment(row, at, axis, [])
        return amount is not None and lever is not None and moment is not None and moment.agrees(amount * lever)

    def _moment(self, row: Row, at: int | None, axis: str, faults: list[str]) -> Figure | None:
        """In kg m. With no unit of its own, it has those of the mass and the lever."""
        if at is None or not row[at] or (row[at].endswith(NOT_CALCULATED) and axis in self.levers):
            return None
        columns = self.header.columns
        lever = columns[self.levers[axis]] if axis in self.levers else Column("value", unit=columns[at].lever_unit)
        mass_at = self.each if self.whole is None else self.whole
        try:
            text = self.header.sheet.quantity(row[at], columns[at].unit)
            value, unit = split_quantity(text)
            units = moment_units(unit) if unit else (self._mass_unit(row, mass_at), lever.unit)
            if units is None:
                raise ValueError(f"'{unit}' is not a unit of moment, such as kg m or t m")
            size = factor(units[0], "kg") * factor(units[1], "m")
        except ValueError as error:
            faults.append(str(error))
            return None
        return Figure(
            value * size * (-1 if columns[at].to_starboard or lever.to_starboard else 1), _rounding(text) * size
        )

    def _mass_unit(self, row: Row, at: int | None) -> str:
        return split_quantity(self._text(row, at))[1] if at is not None and row[at] else ""

    def _figure(self, row: Row, at: int | None, faults: list[str] | None = None) -> Figure | None:
        """None for a cell that is empty, in per cent or at fault."""
        if at is None or not row[at]:
            return None
        own = str(self.keys[self.header.columns[at].key])
        try:
            text = self._text(row, at)
            return Figure(read_amount(text, own).value, _rounding(text) * factor(split_quantity(text)[1], own))
        except ValueError as error:
            if faults is not None:
                faults.append(str(error))
            return None

    def _node(self, row: Row, at: int) -> Node:
        place = (self.header.sheet.name, row.line)
        try:
            return Node(row[at] if self.keys[self.header.columns[at].key] is None else self._text(row, at), place)
        except ValueError as error:
            return Node(row[at], place, str(error))

    def _text(self, row: Row, at: int) -> str:
        """A cell with its unit, and with y to port; raises ValueError."""
        columns = self.header.columns
        unit = columns[at].unit
        if at in (self.each, self.whole):
            other = columns.get(self.whole if at == self.each else self.each)  # type: ignore[arg-type]
            unit = self._unit_beside(row, at) or unit or (other.unit if other else "")
        cell, to_starboard = row[at], columns[at].to_starboard
        if columns[at].key == "y" and (sided := _SIDED.fullmatch(cell)):
            cell, to_starboard = sided["far"] or "0", bool(sided["starboard"])
        text = self.header.sheet.quantity(cell, unit)
        if to_starboard and (given := split_quantity(text))[0]:
            return f"{-given[0]:.6f} {given[1]}".strip()
        return text

    def _unit_beside(self, row: Row, at: int) -> str:
        """A column of units belongs to the figures on its left, or else to those on its right."""
        units = self.at("unit")
        if units is None:
            return ""
        figures = sorted(each for each in (self.count, self.each, self.whole) if each is not None)
        owner = max((each for each in figures if each < units), default=figures[0])
        return spelt(row[units]) if owner == at and not _PIECES.fullmatch(row[units]) else ""


def _rounding(text: str) -> float:
    decimals = re.match(r"[-+−]?[\d., ]*[.,](\d+)", text)
    return 0.5 * 10.0 ** -(len(decimals[1]) if decimals else 0)
