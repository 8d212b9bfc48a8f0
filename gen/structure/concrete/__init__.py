"""Hulls of reinforced concrete."""
