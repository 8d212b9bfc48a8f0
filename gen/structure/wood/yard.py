"""How a wooden hull is built, once the defaults are filled in, and the kinds of part that only wood has."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from hullopt.gen.forms.file import own_lines
from hullopt.gen.materials.timber import TIMBERS, Timber
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.parts import Part
from hullopt.gen.structure.places import Place
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.sizes import Board, Lumber, Sawn, lumber

FASTENINGS = 0.05  # of a part's own mass, for its bolts, screws, nails, glue and butt straps

_BOATS = ("banca", "wooden")
_BOAT = {"frames": "yacal", "backbone": "guijo", "beams": "tanguile", "arms": "ipil"}
_HOUSEBOAT = {"frames": "oak", "backbone": "oak", "beams": "oak", "arms": "ipil"}


@dataclass(frozen=True, eq=False, kw_only=True)
class TabledTimber(Part[Sawn]):
    """A timber that is sized by table or by proportion and not by a span, such as a keel, shelf or knee."""

    runs_along: bool = False


@dataclass(frozen=True, eq=False)
class Yard:
    designs: int
    boat: bool  # a sea boat, with a hog, as against a houseboat
    frames: str
    planking: str
    timber: dict[str, Timber]  # by the keys of `structure.timber`; skins are as cut
    lumber: Lumber

    @classmethod
    def of(cls, spec: CraftSpec) -> "Yard":
        given, boat = spec.structure, spec.craft in _BOATS
        if has_round_bilge(spec) and not is_barge_shaped(spec):
            planking = given.planking or "planks"
        else:
            planking = given.planking or ("moulded" if has_round_bilge(spec) else "plywood")
        usual = _BOAT if boat else _HOUSEBOAT
        timber = {name: getattr(given.timber, name) or TIMBERS[species] for name, species in usual.items()}
        skin = given.timber.planking or TIMBERS["tanguile" if boat else "pine" if planking == "planks" else "meranti"]
        timber["planking"] = skin.as_skin(planking)
        # A deck is flat enough for sheets, so nobody moulds one.
        timber["deck"] = (given.timber.deck or skin).as_skin("planks" if planking == "planks" else "plywood")
        # One layer of planks does not stay tight in a bulkhead, which is dry until it is needed.
        veneer = TIMBERS["tanguile" if boat else "meranti"] if planking == "planks" else skin
        timber["bulkheads"] = veneer.as_skin("plywood")
        frames = given.frames or ("grown" if boat else "laminated")
        return cls(len(spec.hull.length), boat, frames, planking, timber, lumber(sawn_in(spec)))

    def boards(self, timber: Timber) -> Board:
        return self.lumber.plywood if timber.veneered else self.lumber.planks

    def cut(self, key: str, timber: Timber, place: Place, stock: Size) -> dict[str, Any]:
        """What every part is made of, at the lightest size in stock."""
        lightest = stock.take(np.zeros(self.designs, np.intp))
        return {"key": key, "material": timber, "place": place, "size": lightest, "stock": stock}

    def piece(
        self, key: str, use: str, place: Place, stock: Sawn, name: str = "", *, along: bool = False
    ) -> TabledTimber:
        return TabledTimber(
            **self.cut(key, self.timber[use], place, stock),
            name=name or key.replace("_", " "),
            fittings=FASTENINGS,
            runs_along=along,
        )


def sawn_in(spec: CraftSpec) -> str:
    return spec.structure.sawn or ("inch" if spec.craft in _BOATS else "metric")


def is_barge_shaped(spec: CraftSpec) -> bool:
    return own_lines(spec).blunt if spec.hull.form == "file" else spec.hull.form in ("barge", "twin", "tubes")


def has_round_bilge(spec: CraftSpec) -> bool:
    if spec.hull.form == "file":
        return not own_lines(spec).chined
    return spec.hull.form == "round" or (spec.hull.form in ("barge", "twin") and spec.hull.bilge == "radius")


def sawn(part: Part[Size]) -> Sawn:
    assert isinstance(part.size, Sawn)
    return part.size


def timber_of(part: Part[Size]) -> Timber:
    assert isinstance(part.material, Timber)
    return part.material
