"""The frame analysis: rings and girders as beams, quick enough for the search."""
