"""II 2.5.2: bending moments and shear forces on the hull as a whole."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullopt.gen.aboard.crowd import PERSON_CENTRE
from hullopt.gen.aboard.mass import Mass
from hullopt.gen.base.arrays import Array, Flags, Indices, point
from hullopt.gen.craft.bending import BendingCurve, bending, stations, weight_curve
from hullopt.gen.craft.craft import Craft
from hullopt.gen.craft.damage import Flooding, compartments, flood
from hullopt.gen.craft.loading import FULL_LOAD, Afloat, Loading, with_uneven_tanks, with_work
from hullopt.gen.spec.load import PERSON_MASS
from hullopt.gen.structure.hull_girder import Taper, taper, within
from hullopt.rules.core import Check, Figure
from hullopt.rules.prs_floating.clauses import clause
from hullopt.rules.prs_floating.options import FloatingOptions
from hullopt.rules.prs_floating.stability.intact import CROWD_DENSITY
from hullopt.rules.prs_floating.strength.loads import wave_height

_DRAUGHTS = (0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.5, 3.0)
_K_2 = (0.74, 0.67, 0.61, 0.55, 0.50, 0.45, 0.41, 0.37, 0.29, 0.22, 0.17, 0.14, 0.11, 0.082, 0.05)
# Table 2.5.2.7-3 with k_1 of Table 2.5.2.7-1: k_1, lengths, A_1, A_2.
_AREA_2 = (0.78, (15, 30, 40), (0.31, 0.25, 0.21), (1.00, 1.00, 0.83))
_AREA_3 = (0.60, (10, 25, 40), (0.31, 0.25, 0.19), (1.00, 1.00, 0.74))
_KNOTS = 7  # even stations at which a flooded hull's buoyancy is found, besides the compartment's ends

lifting = clause.manual(
    "II 2.5.2.15", "lifting and docking", "The hull must bear its slings, or the blocks it lands on."
)


@clause(
    "II 2.5.2.7", "draught factor", reading="The table starts at 0.3 m. It follows e^(-T), which is used below that."
)
def draught_factor(T: Array) -> Array:
    """k_2 from Table 2.5.2.7-2."""
    return np.where(np.round(T, 9) < _DRAUGHTS[0], np.exp(-T), np.interp(T, _DRAUGHTS, _K_2))


@clause("II 2.5.2.7", "wave bending moment", unit="kNm", reading="L_w is taken as the hull's length, which gives more.")
def wave_moment(area: int, k_2: Array, delta: Array, B: Array, L_w: Array) -> Array:
    """M_w = k_1 k_2 A_1 h δ B L_w²."""
    k_1, lengths, A_1, _ = _AREA_2 if area == 2 else _AREA_3
    moment: Array = k_1 * k_2 * np.interp(L_w, lengths, A_1) * wave_height(area).value * delta * B * L_w**2
    return moment


@clause("II 2.5.2.7", "wave shear force", unit="kN")
def wave_shear(area: int, k_2: Array, delta: Array, B: Array, L_w: Array) -> Array:
    """Q_w = k_1 k_2 A_2 h δ B L_w."""
    k_1, lengths, _, A_2 = _AREA_2 if area == 2 else _AREA_3
    shear: Array = k_1 * k_2 * np.interp(L_w, lengths, A_2) * wave_height(area).value * delta * B * L_w
    return shear


@clause("II 2.5.2.2", "still-water bending moment", unit="kNm")
def still_water_moment(hogging: Array, sagging: Array) -> Array:
    """The greatest along the hull, from the curves of weight and buoyancy; hogging is positive."""
    return np.where(hogging >= sagging, hogging, -sagging)


@clause("II 2.5.2.2", "still-water shear force", unit="kN")
def still_water_shear(forward: Array, aft: Array) -> Array:
    """The greatest along the hull, of either sign."""
    return np.maximum(forward, aft)


@clause(
    "II 2.5.2.9",
    "design load",
    reading="The wave may hog or sag the hull whatever the still water does. Where the hull is below its largest, "
    "the still-water load with that of a sine wave is scaled up by as much as the section is weaker.",
)
def design_load(still: Array, wave: Array, k: Array) -> Array:
    """The greatest still-water value, plus k times the wave's."""
    return still + k * wave


class Loads(NamedTuple):
    """What a section must bear, in kNm and kN."""

    sagging: Array
    hogging: Array
    shear: Array


@dataclass(frozen=True, eq=False)
class Case:
    afloat: Afloat
    curve: BendingCurve
    moment: Figure  # of the wave
    shear: Figure


def cases(craft: Craft, book: FloatingOptions) -> list[Case]:
    def work() -> list[Case]:
        loadings = with_work(craft.arrangement, _loadings(craft), bending=True)
        return [_case(craft, book, craft.afloat(loading)) for loading in loadings]

    return craft.memo(cases, work)


def _loadings(craft: Craft) -> Iterator[Loading]:
    """The conditions of II 2.5.2.3, with and without cargo, and the persons crowded amidships and then at both ends."""
    deck, load = craft.hull.deck, craft.spec.load
    kg, z = load.persons * PERSON_MASS, craft.arrangement.standing[:, 2] + PERSON_CENTRE
    length = np.minimum(load.persons / CROWD_DENSITY / craft.hull.breadth, craft.hull.length)
    aft, fore = deck.x[:, 0], deck.x[:, -1]
    amidships = (Mass("persons", "persons", kg, point((aft + fore) / 2, 0.0, z), length),)
    ends = tuple(
        Mass("persons", "persons", kg / 2, point(x, 0.0, z), length / 2) for x in (aft + length / 4, fore - length / 4)
    )
    for name, stores in ((FULL_LOAD.name, 1.0), ("10 % stores", 0.1))[: 2 if load.tanks else 1]:
        partly = "full stores" if stores == 1 else name
        empty = f"{partly}, no cargo"
        for cargo, manned, bare in ((1.0, name, partly), (0.0, empty, empty))[: 2 if load.cargo else 1]:
            sagging = Loading(manned, 0, stores, cargo, amidships)
            for loading in (sagging, sagging.also("persons at the ends", extra=ends)):
                yield loading
                yield from with_uneven_tanks(craft.arrangement, loading, "bending") if stores == 1 else ()
            yield Loading(f"{bare}, no persons", 0, stores, cargo)


def _case(craft: Craft, book: FloatingOptions, afloat: Afloat) -> Case:
    hull, draught, x = craft.hull, afloat.mean_draught, craft.memo(stations, lambda: stations(craft))

    def given(L_w: Array) -> tuple[int, Figure, Array, Array, Array]:
        block = afloat.upright.volume / (L_w * hull.breadth * draught)
        return book.area, draught_factor(draught), block, hull.breadth, L_w

    curve = bending(afloat.name, afloat.floater, weight_curve(craft, afloat, x), x)
    # A_2 falls with length, so a raked hull's own length would understate the shear.
    return Case(afloat, curve, wave_moment(*given(hull.length)), wave_shear(*given(craft.full_load.waterline_length)))


def _with_wave(
    book: FloatingOptions, case: Case, shape: Taper, cuts: Sequence[Flags], moment: Array, shear: Array, rows: Indices
) -> Array:
    """Sagging, hogging and shear (m, sections, 3) from still-water curves (m, K) of the designs in `rows`.

    The first section is the largest, and stands for every station. `cuts` gives the stations (n, K) of each other one.
    """
    found = []
    for still, wave, k, weaker, along in (
        (-moment, case.moment, book.assume.k_M, shape.bending, shape.wave_moment),
        (moment, case.moment, book.assume.k_M, shape.bending, shape.wave_moment),
        (np.abs(shear), case.shear, book.assume.k_Q, shape.shear, shape.wave_shear),
    ):
        design = design_load(np.maximum(still, 0), wave.value[rows, None], k[rows, None]).value
        if (weaker > 1 + 1e-9).any():
            design = np.maximum(design, (still + (k * wave.value)[rows, None] * along[rows]) * weaker[rows])
        found.append([design.max(axis=1), *((design * stations[rows]).max(axis=1) for stations in cuts)])
    return np.transpose(found)


def design_loads(craft: Craft, book: FloatingOptions) -> list[tuple[Loads, Loads]]:
    """For the largest section and then each cut one, the greatest of any condition: intact, and with one compartment
    flooded (II 2.5.2.6) and nothing on the hook."""
    return craft.memo(design_loads, lambda: _design_loads(craft, book))


def _design_loads(craft: Craft, book: FloatingOptions) -> list[tuple[Loads, Loads]]:
    every, designs = cases(craft, book), np.arange(len(craft))
    x = every[0].curve.x
    shape, weights = taper(craft.hull.main, x), [weight_curve(craft, case.afloat, x) for case in every]
    cuts = [within(cut, x) for cut in craft.structure.cut_sections]
    intact = np.max([_with_wave(book, c, shape, cuts, c.curve.moment, c.curve.shear, designs) for c in every], axis=0)
    spaces = compartments(craft.hull, craft.structure)
    even, walls = np.linspace(x[:, 0], x[:, -1], _KNOTS, axis=1), np.array([space.x for space in spaces])

    def flooded(flooding: Flooding) -> Array:
        rows, found = flooding.design, []
        copies = craft.hull.main.copies[rows, None]
        knots = np.sort(np.column_stack([even[rows], walls[flooding.space, rows]]), axis=1)
        for case, weight in zip(every, weights, strict=True):
            if case.afloat.loading.lift is not None:
                continue
            holed = bending("", flooding.final(case.afloat), weight.take(rows), x[rows], knots)
            # The float that is holed bears the whole of the change.
            moment, shear = case.curve.moment[rows], case.curve.shear[rows]
            moment, shear = moment + copies * (holed.moment - moment), shear + copies * (holed.shear - shear)
            found.append(_with_wave(book, case, shape, cuts, moment, shear, rows))
        greatest: Array = np.fmax.reduce(found, axis=0)
        return greatest

    # A case in which the craft is lost has no figure here, and fails III 1.1.2.4.
    table = flood(craft.arrangement, spaces, book.assume.permeability, flooded)
    damaged = np.fmax(np.fmax.reduce(table, axis=0), intact)
    return [(Loads(*intact[:, k].T), Loads(*damaged[:, k].T)) for k in range(intact.shape[1])]


def checks(craft: Craft, book: FloatingOptions) -> Iterator[Check]:
    yield lifting()
    for case in cases(craft, book):
        name, moment, shear = case.afloat.name, case.curve.moment, case.curve.shear
        yield still_water_moment(moment.max(axis=1), -moment.min(axis=1)).info(condition=name)
        yield still_water_shear(shear.max(axis=1), -shear.min(axis=1)).info(condition=name)
        yield case.moment.info(condition=name)
        yield case.shear.info(condition=name)
