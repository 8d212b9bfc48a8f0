"""Users' words, made harmless in files that have no way to escape them."""

import re
import unicodedata

_LONGEST = 100  # CalculiX reads 132 characters of a line


def label(text: str) -> str:
    """One line of plain ASCII, with nothing that starts a keyword or ends an XML attribute."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return re.sub(r"[^A-Za-z0-9 ,.()+-]", "_", letters)[:_LONGEST]
