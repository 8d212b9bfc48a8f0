"""Keys of a hull that is read from the designer's own file."""

from itertools import permutations, product
from typing import Annotated, ClassVar

from hullopt.gen.keys.fields import FileName, Model, Word, key

UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
AXES = tuple(
    f"{fore}{along}/{top}{up}" for along, up in permutations("xyz", 2) for fore, top in product(("", "-"), repeat=2)
)


class FileKeys(Model):
    forms: ClassVar[tuple[str, ...]] = ("file",)

    file: Annotated[str | None, FileName()] = key(
        None,
        "Your own hull: STL, OBJ, STEP or a table of offsets. It is stretched to any main dimension that is given.",
    )
    units: Annotated[str | None, Word(tuple(UNITS), searchable=False)] = key(
        None, "Of the file, where it does not state them."
    )
    axes: Annotated[str | None, Word(AXES, searchable=False)] = key(
        None, "The file's axes that point forward and up, where they are not plainly x/z."
    )
