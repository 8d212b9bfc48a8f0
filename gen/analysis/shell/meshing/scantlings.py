"""The parts that are meshed, and their sizes in m."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import ceil

from hullopt.gen.materials.section_names import ANGLE
from hullopt.gen.structure.parts import Member, Part, Plate, Structure, Weld
from hullopt.gen.structure.places import first
from hullopt.gen.structure.sections import Section
from hullopt.gen.structure.sizes import Size

ONE_LEVEL = 0.06  # of a web's height: levels that are nearer share a node
_STOCKY = 20  # thicknesses: no web buckles in a row of shells this high
_STRIP = 60  # thicknesses of plating that bend with a member


@dataclass(frozen=True, eq=False)
class Profile:
    """A member as flat plates at the middle of its own."""

    key: str
    reach: float  # from the middle of the plating to the middle of the flange, or to a flat bar's edge
    web: float
    flange: float
    toes: tuple[float, ...]  # from the web to the flange's free edges
    modulus: float  # m³, with plating

    @classmethod
    def of(cls, key: str, size: Section, plating: float) -> "Profile":
        height, web, width, flange = (
            first(mm) / 1000 for mm in (size.height, size.web, size.flange_width, size.flange)
        )
        modulus = first(size.bending(1000 * _STRIP * plating, 1000 * plating)[1]) / 1e6
        if size.is_tube[0]:  # as the flat bar that is as high, and bends as stiffly on its plating
            area, inertia = first(size.area) / 1e6, first(size.bending()[0]) / 1e8
            return cls(key, height + plating / 2, 3 * (inertia + area * height**2 / 4) / height**3, 0.0, (), modulus)
        toes = () if width == 0 else (width - web / 2,) if size.shape[0] == ANGLE else (width / 2, -width / 2)
        return cls(key, height + (plating - flange) / 2, web, flange, toes, modulus)

    def levels(self, crossing: list[float], step: float) -> list[float]:
        """Heights of the nodes inside its web: one for each shallower member that crosses it, and some between."""
        fixed = [0.0]
        for level in sorted(crossing):
            if fixed[-1] + ONE_LEVEL * level < level < (1 - ONE_LEVEL) * self.reach:
                fixed.append(level)
        highest = min(step, max(self.reach / 3, _STOCKY * self.web))
        levels = []
        for low, high in pairwise([*fixed, self.reach]):
            rows = max(ceil((high - low) / highest - 0.2), 1)
            levels += [low + (high - low) * (k + 1) / rows for k in range(rows)]
        return levels[:-1]


@dataclass(frozen=True, eq=False)
class Scantlings:
    structure: Structure

    @cached_property
    def parts(self) -> dict[str, Part[Size]]:
        """The house and integral tanks are only weights."""
        return {
            part.key: part
            for part in self.structure
            if part.present[0] and not isinstance(part, Weld) and not part.key.startswith(("deckhouse", "tank"))
        }

    @cached_property
    def thickness(self) -> dict[str, float]:
        """Of every plate, present or not."""
        return {part.key: first(part.size.thickness) / 1000 for part in self.structure if isinstance(part, Plate)}

    @cached_property
    def profiles(self) -> dict[str, Profile]:
        members = [part for part in self.parts.values() if isinstance(part, Member)]
        return {each.key: Profile.of(each.key, each.size, self.thickness[each.on or "deck"]) for each in members}

    def among(self, *keys: str) -> list[Profile]:
        return [self.profiles[key] for key in keys if key in self.profiles]

    def across(self, zone: str) -> list[Profile]:
        """The members that run across a zone; that of the ordinary frames first."""
        return self.among(
            *{
                "bottom": ("floor", "web_floor"),
                "side": ("frame", "web_frame"),
                "deck": ("beam", "web_beam", "strong_beam", "hatch_beam"),
                "cross_deck": ("cross_beam", "strong_beam", "hatch_beam"),
            }[zone]
        )

    def along(self, zone: str) -> list[Profile]:
        own = ("cross_stringer",) if zone == "cross_deck" else (f"{zone}_girder", f"{zone}_longitudinal")
        return self.among(*own, *(("carling",) if zone.endswith("deck") else ()))


def reaches(profiles: list[Profile]) -> list[float]:
    return [profile.reach for profile in profiles]
