"""Part III: intact and damage stability."""
