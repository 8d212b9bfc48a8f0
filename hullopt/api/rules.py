"""The public function that lists how each book is covered."""

from hullopt.gen.base.errors import Fault, InputError
from hullopt.gen.keys.fields import suggestion
from hullopt.rules.coverage import Coverage, coverage_of
from hullopt.rules.shelf import BOOKS


def list_rules(book: str | None = None) -> list[Coverage]:
    """The coverage of one book, or of every book."""
    if book is None:
        return [coverage_of(each) for each in BOOKS.values()]
    if (name := book.strip().casefold()) not in BOOKS:
        raise InputError(Fault(f"'{book}' is not a known book; {suggestion(name, BOOKS)}"))
    return [coverage_of(BOOKS[name])]
