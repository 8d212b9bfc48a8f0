"""A houseboat small enough for CalculiX, solved once."""

from functools import cache

from hullopt import stress_design
from support.designs import evaluated

# Would end a comment in the deck, an attribute in the .vtu and a script in the page.
HOSTILE = 'Łódź\n*STEP\r*INCLUDE, INPUT=x "/><b> & </script><script>window.ran = 1</script>'


def small_houseboat(**changes):
    return {
        "name": "small",
        "craft": "houseboat",
        "rules": {"prs-houseboat": {"area": 3}},
        "hull": {"form": "barge", "length": 4, "breadth": 2.6, "depth": 0.9, "bow_rake": 0.5},
        "structure": {"material": "steel", "spacing": 0.5, "girders": 1, "bulkheads": 1},
        "deckhouse": {"length": 2.8, "breadth": 1.4, "height": 2, "mass_per_area": 300},
        "load": {"persons": 2},
    } | changes


@cache
def small_stress():
    return stress_design(evaluated(small_houseboat()))
