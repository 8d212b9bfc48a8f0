"""The public functions, which `hullopt` offers by name."""
