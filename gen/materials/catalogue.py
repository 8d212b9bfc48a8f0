"""Hull materials. Strengths of metals are the least values in PRS Houseboats 2021, Tables 7.3.1, 7.3.2 and 7.4.2."""

from dataclasses import dataclass
from typing import Any

from hullopt.gen.keys.fields import Number, suggestion

METALS = ("steel", "stainless", "aluminium")


@dataclass(frozen=True)
class Material:
    """Density in kg/m³; strengths and Young's modulus in MPa, as welded for metals."""

    name: str
    kind: str
    density: float
    tensile_strength: float
    yield_strength: float
    modulus: float

    def __str__(self) -> str:
        return self.name


# The book gives no densities, and a modulus only for steel: these are handbook values.
_DENSITY_AND_MODULUS = {"steel": (7850, 206_000), "stainless": (7950, 193_000), "aluminium": (2660, 70_000)}


def _metal(name: str, kind: str, tensile_strength: float, yield_strength: float) -> Material:
    density, modulus = _DENSITY_AND_MODULUS[kind]
    return Material(name, kind, density, tensile_strength, yield_strength, modulus)


_CATALOGUE = (
    _metal("steel", "steel", 400, 235),
    *(_metal(f"steel-{grade}", "steel", 400, 235) for grade in "ABDE"),
    *(_metal(f"{grade}H32", "steel", 440, 315) for grade in "ADE"),
    *(_metal(f"{grade}H36", "steel", 490, 355) for grade in "ADE"),
    *(_metal(f"{grade}H40", "steel", 510, 390) for grade in "ADE"),
    _metal("S235JR", "steel", 380, 235),
    _metal("stainless", "stainless", 500, 200),
    _metal("316L", "stainless", 500, 200),
    _metal("304L", "stainless", 460, 180),
    _metal("321", "stainless", 510, 190),
    # Welding anneals an alloy, so every temper has the strength of the soft one.
    _metal("aluminium", "aluminium", 270, 120),
    _metal("5083", "aluminium", 270, 120),
    _metal("5754", "aluminium", 180, 80),
    _metal("5019", "aluminium", 250, 120),
    # These name a way of building; each part's own laminate, timber or mix comes from the keys of that kind.
    Material("grp", "grp", 1500, 0, 0, 0),
    Material("wood", "wood", 700, 0, 0, 0),
    Material("concrete", "concrete", 2500, 0, 0, 0),
)
MATERIALS = {material.name.casefold(): material for material in _CATALOGUE}
_SPELLINGS = {"aluminum": "aluminium", "timber": "wood", "fibreglass": "grp", "fiberglass": "grp"}

_PROPERTIES = {
    "density": Number("kg/m^3", 2000, 9000, searchable=False),
    "tensile_strength": Number("MPa", 50, 2000, searchable=False),
    "yield_strength": Number("MPa", 20, 2000, searchable=False),
    "modulus": Number("MPa", 40_000, 250_000, searchable=False),
}


def read_material(written: Any) -> Material:
    """A material by name, or a metal given by its kind and properties; raises ValueError."""
    if isinstance(written, dict):
        return _inline_metal(written)
    name = str(written).strip().casefold()
    name = _SPELLINGS.get(name, name)
    if name not in MATERIALS:
        raise ValueError(f"'{written}' is not a known material; {suggestion(name, MATERIALS)}")
    return MATERIALS[name]


def _inline_metal(written: dict[str, Any]) -> Material:
    known = {"name", "kind", *_PROPERTIES}
    for name in written.keys() - known:
        raise ValueError(f"'{name}' is not a property of a material; {suggestion(str(name), known)}")
    kind = str(written.get("kind")).casefold()
    kind = _SPELLINGS.get(kind, kind)
    if kind not in METALS:
        raise ValueError(f"a material given by its properties needs a kind: {', '.join(METALS)}")
    values: dict[str, float] = dict(zip(("density", "modulus"), _DENSITY_AND_MODULUS[kind], strict=True))
    for name, number in _PROPERTIES.items():
        if written.get(name) is not None:
            try:
                values[name] = number.read(written[name]).value
            except ValueError as error:
                raise ValueError(f"{name}: {error}") from error
        elif name not in values:
            raise ValueError(f"{name} is missing")
    if values["yield_strength"] > values["tensile_strength"]:
        raise ValueError("yield_strength is above tensile_strength")
    return Material(str(written.get("name", f"custom {kind}")), kind, **values)
