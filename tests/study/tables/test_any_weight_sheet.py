"""A list of weights, written out in any mixture of habits, reads back to the same mass and centre or is refused."""

import csv
import random

import numpy as np
import openpyxl

from hullopt.gen.base.errors import InputError
from hullopt.study import load_study
from support.studies import with_items

KG = {"kg": 1, "kgs": 1, "t": 1000, "MT": 1000, "Mg": 1000, "te": 1000, "lbs": 0.45359237, "LT": 1016.0469088}
METRES = {"m": 1, "mm": 0.001, "ft": 0.3048}
TOTALS = ["Total", "TOTAL WEIGHT:", "Razem", "Ogółem", "Kabuuan", "Yhteensä", "Outfit", ""]
SUBTOTALS = ["Subtotal", "{} total", "Sub-total {}", "Suma", "{}", "Välisumma", ""]


def some_groups(rng):
    """Of items as (count, kg each, x, z). Round figures make chance sums, and shared places make merged cells."""
    rounded, groups = rng.random() < 0.4, []
    for _ in range(rng.randint(1, 3)):
        group = []
        for _ in range(rng.randint(1, 4)):
            each = rng.choice([25, 50, 75, 100]) if rounded else rng.randint(20, 4000) / 10
            place = (
                group[-1][2:] if group and rng.random() < 0.2 else (rng.randint(5, 120) / 10, rng.randint(1, 35) / 10)
            )
            group.append((rng.choice([1, 1, 2, 6]), each, *place))
        groups.append(group)
    return groups


def mass_and_centre(items):
    kg = np.array([count * each for count, each, _, _ in items])
    return kg.sum(), *(kg @ np.array(items)[:, 2:] / kg.sum())


class Writer:
    def __init__(self, rng):
        self.rng, pick = rng, rng.choice
        self.xlsx = rng.random() < 0.4
        self.mass_unit, self.length_unit = pick(list(KG)), pick(list(METRES))
        self.units_in = pick(["heading", "title", "row", "format" if self.xlsx else "cell"])
        self.masses = pick([["mass"], ["mass"], ["count", "each"], ["count", "each", "whole"], ["count", "mass"]])
        self.mass_is_each = "count" in self.masses and rng.random() < 0.5
        places = [["x", "z"], ["x", "z", "mx", "mz"], ["x", "m1", "z", "m2"], ["mx", "mz"]]
        self.columns = [*pick([[], ["no"]]), "name", *self.masses, *pick(places), *pick([[], ["price"]])]
        self.rows, self.numbered = [], 0

    def unit(self, column):
        moment = f"{self.mass_unit} {self.length_unit}"
        units = dict.fromkeys(("mass", "each", "whole"), self.mass_unit) | dict.fromkeys("xz", self.length_unit)
        return (units | dict.fromkeys(("mx", "mz", "m1", "m2"), moment)).get(column)

    def header(self):
        pick = self.rng.choice
        names = {
            "no": pick(["No.", "Lp", "#"]),
            "name": pick(["Item", "Description", "Nazwa"]),
            "count": pick(["Qty", "Quantity", "No. off", "Ilość"]),
            "each": pick(["Unit mass", "Weight each", "Masa jedn."]),
            "whole": pick(["Total mass", "Total"]),
            "mass": pick(["Weight", "MASS", "Masa"]),
            "x": pick(["LCG", "LCG from AP", "x"]),
            "z": pick(["VCG", "VCG ab. BL", "z"]),
            "mx": pick(["L moment", "LMOM", "Long. moment"]),
            "mz": pick(["V moment", "VMOM", "Vert. moment"]),
            "price": "Price",
        } | dict.fromkeys(("m1", "m2"), "Moment")
        if self.units_in == "title":
            title = pick(["Weight estimate ({}, {})", "All weights in {}, levers in {}", "Units: {} and {}"])
            self.rows.append({self.columns[0]: title.format(self.mass_unit, self.length_unit)})
        if self.units_in == "heading":
            form = pick(["{} ({})", "{} [{}]", "{}, {}"])
            names = {at: form.format(name, self.unit(at)) if self.unit(at) else name for at, name in names.items()}
        self.rows.append(names)
        if self.units_in == "row":
            self.rows.append({at: self.unit(at) for at in self.columns})

    def figures(self, kg, x, z):
        mass, x, z = kg / KG[self.mass_unit], x / METRES[self.length_unit], z / METRES[self.length_unit]
        return {"mass": mass, "whole": mass, "x": x, "z": z} | {
            "mx": mass * x,
            "m1": mass * x,
            "mz": mass * z,
            "m2": mass * z,
        }

    def item(self, count, each, x, z):
        self.numbered += 1
        row = self.figures(count * each, x, z) | {"count": count, "each": each / KG[self.mass_unit]}
        row |= {"no": self.numbered, "name": f"part {self.numbered}", "price": self.rng.randint(5, 900)}
        self.rows.append(row | ({"mass": row["each"]} if self.mass_is_each else {}))

    def total(self, label, items, centred):
        row = self.figures(*mass_and_centre(items))
        row["each"] = None if "whole" in self.masses else row["mass"]
        self.rows.append(row | {"name": label} | ({} if centred else {"x": None, "z": None}))

    def table(self, groups):
        rng, everything = self.rng, [item for group in groups for item in group]
        headed, gaps, centred = (rng.random() < 0.5 for _ in range(3))
        subtotals, label = rng.choice([None, "under", "under", "over"]), rng.choice(SUBTOTALS)
        self.header()
        for name, group in zip(("HULL", "GALLEY", "DECK"), groups, strict=False):
            if subtotals == "over":
                self.total(name, group, centred)
            elif headed:
                self.rows.append({"name": name})
            for item in group:
                self.item(*item)
            if subtotals == "under":
                self.total(label.format(name), group, centred)
            self.rows += [{}] * gaps
        if rng.random() < 0.7:
            self.total(rng.choice(TOTALS), everything, centred)

    def save(self, folder):
        return self.save_workbook(folder / "w.xlsx") if self.xlsx else self.save_text(folder / "w.csv")

    def save_text(self, path):
        delimiter = self.rng.choice(",;\t")

        def text(column, value):
            if not isinstance(value, float):
                return value
            unit = f" {self.unit(column)}" if self.units_in == "cell" else ""
            return f"{value:.5f}".replace(".", "," if delimiter == ";" else ".") + unit

        with path.open("w", encoding="utf-8", newline="") as file:
            rows = ([text(at, row.get(at)) for at in self.columns] for row in self.rows)
            csv.writer(file, delimiter=delimiter).writerows(rows)
        return path.name

    def save_workbook(self, path):
        book = openpyxl.Workbook()
        sheet = book.active
        for number, column in enumerate(self.columns, 1):
            values = [row.get(column) for row in self.rows]
            for line, value in enumerate(values, 1):
                if isinstance(value, float) and self.units_in == "format":
                    sheet.cell(line, number).number_format = f'0.00" {self.unit(column)}"'
                sheet.cell(line, number, value)
            alike = [line for line in range(1, len(values)) if values[line] and values[line] == values[line - 1]]
            if column in ("x", "z") and alike:
                sheet.merge_cells(start_row=alike[0], end_row=alike[0] + 1, start_column=number, end_column=number)
        sheet.row_dimensions[self.rng.randint(4, 12)].hidden = True
        book.save(path)
        return path.name


def read_back(seed, folder):
    """The cause of a refusal, or None once the sheet is found to read rightly."""
    rng = random.Random(seed)
    groups, writer = some_groups(rng), Writer(rng)
    writer.table(groups)
    try:
        items = load_study(with_items(folder, writer.save(folder))).template.load.items
    except InputError as error:
        assert all(fault.line and fault.file.startswith(str(folder / "w.")) for fault in error.faults), error
        return error.faults[0].cause
    found = mass_and_centre([(1, item.mass.value, item.x.value, item.z.value) for item in items])
    expected = mass_and_centre([item for group in groups for item in group])
    assert np.allclose(found, expected, rtol=2e-3, atol=5e-3), f"seed {seed}"
    return None


def test_any_mixture_of_habits(tmp_path):
    causes = [cause for seed in range(400) if (cause := read_back(seed, tmp_path))]
    assert len(causes) < 60  # refusing everything would not do
