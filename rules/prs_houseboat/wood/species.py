"""7.6: which timber may be used for which member."""

from collections.abc import Iterator

from hullopt.gen.craft.craft import Craft
from hullopt.gen.materials.timber import Timber
from hullopt.gen.structure.parts import Part, Plate
from hullopt.gen.structure.sizes import Size
from hullopt.gen.structure.wood.yard import Yard
from hullopt.rules.core import Check
from hullopt.rules.prs_houseboat.clauses import clause

USES = (
    *("keel", "deadwood", "stem", "longitudinals", "floors", "glued frames", "bent frames", "bottom planks"),
    *("side planks", "deck planks", "beams", "vertical knees", "horizontal knees", "shelves", "deckhouse walls"),
    *("plywood", "moulded"),
)
# Table 7.6.1.2, a letter for each use; a small letter stands for the table's ++, only when glued from layers.
_GRADES = {
    "birch": "-----------CC--BB",
    "alder": "---------------B-",
    "beech": "------B----CC--B-",
    "oak": "BBBBBBABC-BBABB--",
    "sessile oak": "BBBBBBABB-BBABB--",
    "ash": "------B---B------",
    "wych elm": "bBBC-------------",
    "elm": "---B--A----CC----",
    "fir": "---C----CBb------",
    "larch": "c--B-b-BC-b------",
    "spruce": "---C----C-c------",
    "pine": "cCCB---BBBb--C-C-",
    "pitch pine": "---B---ABBb------",
    "douglas fir": "cCCB---BBBb--C---",
    "peroba": "-------BBA-BBB---",
    "tiama": "-------BBB-------",
    "sapele": "---------------B-",
    "sipo": "-------BBB-----AB",
    "guarea": "------B--------AB",
    "african mahogany": "CCCCCb-CBBb--CBAA",
    "american mahogany": "BBB-B--BB-b--BAAA",
    "teak": "AAAAAA-AAAAAAAA--",
    "okoume": "---------------B-",
    "makore": "--------BBB--BBAB",
    "agba": "---------------B-",
    "afrormosia": "BBBBBBBBBBBBBBBAB",
    "idigbo": "---------------AB",
    "meranti": "CCC-B--BC-BBB-BAB",
    "yang": "CCC-CC-BC--------",
    "red cedar": "-------CC------BA",
    "iroko": "---BAA-AAA---A---",
}
_USE_OF = {
    **dict.fromkeys(("keel", "hog", "dugout"), ("keel",)),
    **dict.fromkeys(("stem", "sternpost"), ("stem",)),
    **dict.fromkeys(("floor", "web_floor"), ("floors",)),
    **dict.fromkeys(
        ("beam", "strong_beam", "web_beam", "thwart", "sole_bearer", "deckhouse_roof_stiffener"), ("beams",)
    ),
    **dict.fromkeys(("carling", "hatch_beam", "sole_beam", "cover_stiffener"), ("beams",)),
    **dict.fromkeys(("side", "end"), ("bottom planks", "side planks")),  # they cross the waterline
    **dict.fromkeys(("deck", "sole", "ceiling", "hatch_cover"), ("deck planks",)),
    **dict.fromkeys(("shelf", "plank_sheer"), ("shelves",)),
    "bottom": ("bottom planks",),
    "knee": ("vertical knees",),
    "breast_hook": ("horizontal knees",),
}
_FRAMES = ("frame", "bottom_frame", "web_frame", "end_stiffener")
_FRAME_USES = {"laminated": "glued frames", "bent": "bent frames", "grown": "floors"}


@clause(
    "7.6.1",
    "timber's grade for its use",
    reading="Table 7.6.1.2 has no column for cut-out frames, which take that of floors, nor for girders, pillars and "
    "bulkhead stiffeners, which take that of longitudinals. Beams count as glued when the frames are.",
)
def grade(species: str, use: str, glued: bool) -> int:
    """Table 7.6.1.2 rates a species 1 (A, most proper), 2 (B) or 3 (C, admissible); 4 stands for no entry."""
    letter = _GRADES.get(species, "-" * len(USES))[USES.index(use)]
    return 4 if letter == "-" or (letter.islower() and not glued) else "ABC".index(letter.upper()) + 1


@clause("7.6.1", "timber")
def lowest_grade() -> float:
    """The species must be at least admissible."""
    return 3


def part_checks(craft: Craft, part: Part[Size]) -> Iterator[Check]:
    timber, frames = part.material, Yard.of(craft.spec).frames
    if not isinstance(timber, Timber) or timber.cut == "culm":
        return
    uses = _USE_OF.get(part.key, (_FRAME_USES[frames],) if part.key in _FRAMES else ("longitudinals",))
    if isinstance(part, Plate) and timber.veneered:
        uses = (timber.cut,)
    for use in uses:
        rated = grade(timber.species, use, frames == "laminated" and use != "keel")
        yield lowest_grade().at_most(rated, item=f"{part.name} timber", governs=False)
