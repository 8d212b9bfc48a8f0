"""How far apart a wooden hull's frames, beams and bulkheads stand where the study does not say."""

from dataclasses import dataclass, replace

import numpy as np

from hullopt.gen.base.arrays import Array, Flags, count, fenced, widest_gap
from hullopt.gen.lines import Hull, Zone
from hullopt.gen.spec.craft import CraftSpec
from hullopt.gen.structure.layout import DEFAULT_SPACING, Layout
from hullopt.gen.structure.wood.yard import Yard, is_barge_shaped

WALL_SPACING = 0.45  # m between the stiffeners of a bulkhead


@dataclass(frozen=True, eq=False)
class KeeledLayout(Layout):
    """A V or round bottom is stiff along its keel, so its frames span from there to the bilge."""

    def span(self, zone: Zone) -> Array:
        if zone != "bottom":
            return super().span(zone)
        girth, inner = self.body.girth(zone), self.supports(zone)
        return widest_gap(fenced(-girth, np.column_stack([0 * girth, inner]), girth))

    def single_span(self, zone: Zone) -> Flags:
        return super().single_span(zone) & (zone != "bottom")


def wooden_layout(spec: CraftSpec, hull: Hull, yard: Yard, placed: Array) -> Layout:
    given, boat_shaped = spec.structure, not is_barge_shaped(spec)
    spacing = given.spacing
    if spacing is None:
        close = yard.boat or yard.frames == "bent"
        spacing = boat_frame_spacing(hull.depth, yard.frames) if close else DEFAULT_SPACING + 0 * hull.depth
    usual = {"spacing": spacing}
    if boat_shaped and "girders" not in given.model_fields_set:
        usual["girders"] = 0 * spacing
    if "bulkheads" not in given.model_fields_set:
        usual["bulkheads"] = np.maximum(given.bulkheads, count(placed))
    layout = (KeeledLayout if boat_shaped else Layout)(hull.main, given.model_copy(update=usual), placed)
    if layout.transverse:
        return layout
    # Floors under stringers stand no more than two stringer spaces apart.
    usual["web_spacing"] = np.minimum(given.web_spacing, 2 * layout.longitudinal_pitch("bottom"))
    return replace(layout, spec=given.model_copy(update=usual))


def boat_frame_spacing(depth: Array, frames: str) -> Array:
    """m, as traditional scantling tables have it."""
    steps = (np.maximum(depth, 1.5) - 1.5) / 0.3
    return 0.155 + 0.015 * steps if frames == "bent" else 0.205 + 0.025 * steps


def beam_spacing(layout: Layout, yard: Yard) -> Array:
    if layout.spec.beam_spacing is not None:
        return layout.spec.beam_spacing
    return 0.1 + np.maximum(2 * layout.half_breadth, 1.8) / 12 if yard.boat else layout.spacing
