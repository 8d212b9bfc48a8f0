"""What is left of the hull's section beside each hole. Coamings and carlings stop at its ends, and earn nothing."""

from collections.abc import Iterator, Sequence

import numpy as np

from hullopt.gen.aboard.holes import Hole
from hullopt.gen.base.arrays import Array, Flags, count, interpolate, ratio
from hullopt.gen.lines import Hull
from hullopt.gen.structure.deck_holes.cutting import reaches_the_hull
from hullopt.gen.structure.parts import CutSection, Structure
from hullopt.gen.structure.places import LongWalls, Skin, Stringers

SHADOW = 1.0  # of a hole's breadth: the deck ahead of it and abaft it takes this far to come into play


def cut_sections(structure: Structure, hull: Hull, holes: Sequence[Hole]) -> Iterator[CutSection]:
    """One for each hole, which is also cut by all the others that lie abreast of its aft end."""
    if not reaches_the_hull(hull).all():
        return
    reaches = np.stack([hole.run + SHADOW * hole.breadth[:, None] * [-1, 1] for hole in holes], axis=1)
    across = np.stack([_shares_across(hole, hull) for hole in holes], axis=2)
    notches = np.array([hole.kind == "recess" for hole in holes])
    for hole, reach in zip(holes, reaches.swapaxes(0, 1), strict=True):
        abreast = (reaches[..., 0] <= reach[:, :1] + 1e-9) & (reaches[..., 1] > reach[:, :1])
        gaps = np.where(abreast[:, None, :, None], across, np.nan)
        left = {}
        for part in structure:
            place = part.place
            if isinstance(place, Skin) and place.zone == "deck":
                left[part.key] = 1 - _union(gaps).max(axis=1) / 2
            elif isinstance(place, Stringers) and place.zone == "deck":
                left[part.key] = _uncut(place.shares, gaps)
            elif isinstance(place, Skin | Stringers) and place.zone == "side":
                left[part.key] = 1 - _cuts_an_inner_side(gaps[:, :, notches]) / 2
            elif isinstance(place, LongWalls):
                left[part.key] = _uncut(place.deck, gaps[:, :, notches])
        yield CutSection(hole.name, reach, hole.present, left)


def _shares_across(hole: Hole, hull: Hull) -> Array:
    """(n, copies, 2): its edges on each hull's deck, from -1 to 1, where it comes nearest to amidships."""
    body = hull.main
    x = np.clip(body.x[:, [0, -1]].mean(axis=1), hole.run[:, 0], hole.run[:, 1])
    half = np.maximum(interpolate(x[:, None], body.x, body.y[:, :, body.sheer]), 1e-6)
    return np.clip((hole.y[:, None] - body.offsets[..., None]) / half[..., None], -1, 1)


def _cuts_an_inner_side(gaps: Array) -> Flags:
    """A recess that runs out of one of several hulls takes the top off that side, which then counts for nothing."""
    through = (np.abs(gaps).max(axis=3) >= 1) & (gaps[..., 1] > gaps[..., 0])
    return np.asarray(through.any(axis=(1, 2)) & (gaps.shape[1] > 1))


def _union(gaps: Array) -> Array:
    """The length (n, copies) that intervals (n, copies, K, 2) cover between them."""
    gaps = np.nan_to_num(gaps, nan=-1.0)
    start, end = np.moveaxis(np.take_along_axis(gaps, gaps[..., :1].argsort(axis=2), axis=2), -1, 0)
    before = np.maximum.accumulate(np.concatenate([start[..., :1], end[..., :-1]], axis=2), axis=2)
    covered: Array = np.maximum(end - np.maximum(start, before), 0).sum(axis=2)
    return covered


def _uncut(shares: Array, gaps: Array) -> Array:
    """Of lines at signed shares (n, J) of the deck, the share that runs on in the hull that loses most."""
    at = shares[:, None, None]
    cut = ((at > gaps[..., :1] + 1e-6) & (at < gaps[..., 1:] - 1e-6)).any(axis=2)
    return 1 - ratio(cut.sum(axis=2).max(axis=1), count(shares))
