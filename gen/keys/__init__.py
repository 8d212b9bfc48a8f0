"""How a study's values are written and read: numbers, units, ranges and words."""
