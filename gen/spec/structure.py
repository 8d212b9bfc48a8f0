"""The `structure` section: material, layout, stock, and any scantlings that the designer fixes."""

from typing import Annotated, Any

from hullopt.gen.base.arrays import Array
from hullopt.gen.keys.fields import Across, Along, Millimetres, Model, Number, Parsed, Word, key
from hullopt.gen.materials.catalogue import METALS, Material, read_material
from hullopt.gen.materials.section_names import read_section
from hullopt.gen.spec.moulded import ConcreteKeys, LaminateKeys
from hullopt.gen.spec.wood import WoodKeys


class _Scantling(Number):
    """A thickness, or the text of a built-up skin such as a ply schedule, which its material reads."""

    def read(self, written: Any) -> Any:
        return written if isinstance(written, str) and written[:1].isalpha() else super().read(written)


def _section_text(written: Any) -> str:
    read_section(str(written))
    return str(written)


Count = Annotated[Array, Number("", 0, 40, whole=True)]
Pitch = Annotated[Array, Number("m", 0.2, 12)]
SectionText = Annotated[str, Parsed(_section_text)]


class StockSpec(Model):
    plates: tuple[Annotated[Array, Number("mm", 0.5, 500, searchable=False)], ...] | None = key(
        None, "Plate thicknesses to choose from, in place of the built-in list."
    )
    sections: tuple[SectionText, ...] | None = key(None, "Sections to choose from, such as `angle 50x50x5`.")


class StructureSpec(ConcreteKeys, LaminateKeys, WoodKeys):
    """Each base class holds the keys of the kinds of material that it names."""

    material: Annotated[Material, Parsed(read_material)] = key(..., "A material's name, or its properties.")
    framing: Annotated[str, Word(("transverse", "longitudinal"))] = key("transverse", "Which way stiffeners run.")
    spacing: Annotated[Array | None, Number("m", 0.1, 3)] = key(
        None, "Greatest distance between stiffeners: 0.5 m, or what the book gives for wood."
    )
    web_spacing: Pitch = key(1.5, "Greatest distance between web frames, under longitudinal framing.")
    pillar_spacing: Pitch = key(2.0, "Greatest distance between pillars along a girder.")
    girders: Count = key(
        1,
        "Girders in one hull: each a pair, under the deck and on the bottom, with pillars between. "
        "Left out, a wooden boat or a tube has none.",
    )
    bulkheads: Count = key(
        2, "Watertight bulkheads across one hull. Left out, a wooden hull gets all that its book places."
    )
    longitudinal_bulkheads: Count = key(0, "Watertight bulkheads along one hull.")
    girders_at: tuple[Across, ...] | None = key(None, "Positions of the girders, in place of their count.")
    bulkheads_at: tuple[Along, ...] | None = key(None, "Positions of the bulkheads, in place of their count.")
    min_thickness: Annotated[Array, Number("mm", 0, 500)] = key(0, "Your own floor on the thickness of all plating.")
    stock: StockSpec = key({}, "What the yard can get.", kinds=METALS)
    plating: dict[str, Annotated[Array | str, _Scantling("mm", 0.5, 1000)]] = key({}, "Fixed thicknesses, by part.")
    sections: dict[str, Annotated[str, Parsed(str)]] = key({}, "Fixed sections, by part.")
    welds: dict[str, Millimetres] = key({}, "Fixed fillet throats, by joint.")
