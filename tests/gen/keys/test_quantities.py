import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hullopt.gen.keys.fields import Number
from hullopt.gen.keys.quantities import read_amount
from hullopt.gen.keys.values import Amount
from hullopt.optimize.study import StudySpec
from hullopt.study.shapes import all_keys, section_of
from support.designs import STUDIES


@pytest.mark.parametrize(
    ("written", "unit", "expected"),
    [
        ("12,5", "m", 12.5),
        ("0,125", "m", 0.125),
        ("1234,567", "kg", 1234.567),
        ("1e3", "kg", 1000),
        ("1,5E3", "kg", 1500),
        ("010", "m", 10),
        ("1 200", "kg", 1200),
        ("1,200.5", "kg", 1200.5),
        ("1.200,5", "kg", 1200.5),
        ("1,200,000", "kg", 1.2e6),
        ("−0.4", "m", -0.4),
        ("41 ft", "m", 12.4968),
        ("41 Feet", "m", 12.4968),
        ("5 ft 6 in", "m", 1.6764),
        ("5'6\"", "m", 1.6764),
        ("-5'-6 1/2\"", "m", -1.6891),
        ("3/16 in", "mm", 4.7625),
        ("1 1/2 in", "mm", 38.1),
        ('1½"', "mm", 38.1),
        ("4200 MM", "m", 4.2),
        ("2.5 t", "kg", 2500),
        ("2,5 T", "kg", 2500),
        ("100 lb", "kg", 45.359237),
        ("9 kn", "km/h", 16.668),
        ("9 knots", "km/h", 16.668),
        ("9 kn", "kN", 9),
        ("100 hp", "kW", 74.569987),
        ("100 KM", "kW", 73.549875),
        ("80 L", "m^3", 0.08),
        ("0,5 m³", "m^3", 0.5),
        ("10 US gal", "m^3", 0.03785411784),
        ("10 lb/ft2", "kg/m^2", 48.824276),
        ("12°", "deg", 12),
        ("5%", "", 0.05),
        *((f"18 {tonne}", "kg", 18_000) for tonne in ("MT", "mt", "M.T.", "Mg", "T", "te", "tonnes", "metric tons")),
        ("250 kgs", "kg", 250),
        ("250 KGS.", "kg", 250),
        ("100 LBS", "kg", 45.359237),
        ("2 LT", "kg", 2 * 2240 * 0.45359237),
        ("80 lt", "m^3", 0.08),
        ("9 KTS", "km/h", 16.668),
        ("10 mph", "km/h", 16.09344),
        ("1.025 MT/m3", "kg/m^3", 1025),
        ("0.84 Mg/m³", "kg/m^3", 840),
        ("0.25 mt/m2", "kg/m^2", 250),
        ("220 kgs/sq m", "kg/m^2", 220),
        ("2 MT", "kN", 19.6133),
        ("300 kg/m2", "kPa", 2.941995),
        ("2 mpa", "kPa", 2000),
        ("235 N/mm²", "MPa", 235),
        ("36 ksi", "MPa", 248.211263),
        ("60 bhp", "kW", 44.741992),
        ("11 decimeters", "m", 1.1),
        ("5 kilometers/hour", "km/h", 5),
    ],
)
def test_a_quantity_converts(written, unit, expected):
    assert read_amount(written, unit).value == pytest.approx(expected, rel=1e-7)


def test_every_key_takes_its_own_unit_and_refuses_a_strange_one():
    units = {key.shape.unit for _, key in all_keys(section_of(StudySpec)) if isinstance(key.shape, Number)}
    for unit in units - {"", "%"}:
        assert read_amount(f"2 {unit}", unit).value == 2
        with pytest.raises(ValueError, match="did you mean"):
            read_amount(f"2 f{unit}", unit)  # femto


def test_per_cent_is_a_share_of_the_hull():
    assert read_amount("55 %", "m", "length") == Amount(0.55, "length")


@pytest.mark.parametrize(
    ("written", "unit", "cause"),
    [
        ("1,200", "kg", "write 1200 or 1.200"),
        ("1:30", "m", "not a number"),
        ("10-15", "m", "write a range"),
        ("1.2.3", "m", "not a number"),
        ("1/0", "m", "not a number"),
        ("0x10", "m", "not a unit"),
        (float("nan"), "m", "not a number"),
        (float("inf"), "m", "not a number"),
        ("1e999", "m", "too large"),
        ("1e308 t", "kg", "too large"),
        (True, "m", "not a number"),
        ("12 kg", "m", "not a unit that converts to m"),
        ("5 ft 14 in", "m", "not a unit"),
        ("2 tons", "kg", "ambiguous"),
        ("20 gal", "m^3", "ambiguous"),
        ("5 deg", "", "pure number"),
        ("50%", "kg", "per cent"),
        ("2 m*9**9**9", "m", "not a unit"),
        ("12 st", "kg", "ambiguous"),
        ("3 cwt", "kg", "ambiguous"),
        ("4 bbl", "m^3", "ambiguous"),
        ("2.5 mg", "kg", "no boatbuilder means; did you mean 'Mg'"),
        ("500 gr", "kg", "did you mean 'g'"),
        ("3 carat", "kg", "no boatbuilder means; did you mean 'kg'"),
        ("18 tonens", "kg", "did you mean 'tonne'"),
        ("1 mg/m3", "kg/m^3", "did you mean 'Mg/m3'"),
        ("1 mg/m2", "kg/m^2", "did you mean 'Mg/m2'"),
        ("600 nm", "m", "did you mean 'mm'"),
        ("6 mil", "mm", "did you mean 'mm'"),
        ("6 pt", "mm", "did you mean 'mm'"),
        ("3 ha", "m^2", "no boatbuilder"),
        ("30 pt", "m^3", "no boatbuilder"),
        ("8 m/h", "km/h", "did you mean 'mph'"),
        ("3 ms", "km/h", "did you mean 'm/s'"),
        ("1 mW", "kW", "did you mean 'MW'"),
        ("1 mN", "kN", "did you mean 'MN'"),
        ("3 torr", "kPa", "no boatbuilder"),
        ("12 grad", "deg", "no boatbuilder"),
    ],
)
def test_a_bad_quantity_names_its_cause(written, unit, cause):
    with pytest.raises(ValueError, match=cause):
        read_amount(written, unit)


@settings(derandomize=True, deadline=None)
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_every_float_reads_back_exactly(number):
    assert read_amount(number, "m").value == number


def test_common_units_do_not_load_pint():
    code = (
        f"import sys, hullopt.study as s; s.load_study({str(STUDIES / 'banca.yaml')!r}); print('pint' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
