"""Keys of laminate and concrete structures."""

from typing import Annotated, Any, ClassVar

from hullopt.gen.keys.fields import Model, Parsed, Word, key

CONCRETE_CLASSES = ("C30/37", "C35/45", "C40/50", "C45/55", "C50/60")


def _glass_content(written: Any) -> float:
    try:
        content = float(str(written).strip().removesuffix("%"))
    except ValueError:
        raise ValueError(f"'{written}' is not a glass content; write one like 40%, or a list of them") from None
    if not 28 <= content <= 50:
        raise ValueError(f"{written} is outside 28% to 50%")
    return content


class LaminateKeys(Model):
    kinds: ClassVar[tuple[str, ...]] = ("grp",)

    layup: Annotated[str | None, Word(("alternating", "mat"))] = key(
        None, "Mat and woven roving in turn, or mat alone: alternating, unless glass_content is under 35%."
    )
    glass_content: Annotated[float | None, Parsed(_glass_content)] = key(
        None, "Glass in the laminate, in per cent by mass: 40% for an alternating lay-up, 30% for mat."
    )
    sandwich: Annotated[str, Word(("none", "deck", "topsides", "all"))] = key(
        "none", "Where the laminate has a foam core; topsides is everything but the bottom. The keel is always solid."
    )
    core_density: Annotated[int, Word((50, 60, 70, 80, 100))] = key(80, "Density of the PVC core, in kg/m³.")
    halves: bool = key(False, "The laminate hull is moulded in two halves, and joined along the keel.")


class ConcreteKeys(Model):
    kinds: ClassVar[tuple[str, ...]] = ("concrete",)

    concrete_class: Annotated[str, Word(CONCRETE_CLASSES)] = key("C30/37", "Strength class of the concrete.")
    exposure: Annotated[str, Word(("XC4", "XS3"))] = key(
        "XC4", "Exposure class, which sets the cover of the bars: XC4 in fresh water, XS3 in salt."
    )
