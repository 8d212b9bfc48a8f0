"""Wooden hulls, and a banca's outriggers."""
