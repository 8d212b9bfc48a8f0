"""Welded hulls of steel and aluminium."""
