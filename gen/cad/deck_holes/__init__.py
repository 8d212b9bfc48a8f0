"""Shapes that holes in the deck cut, and those that line and frame them."""
