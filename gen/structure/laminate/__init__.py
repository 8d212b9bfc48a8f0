"""Hulls of glass and polyester."""
