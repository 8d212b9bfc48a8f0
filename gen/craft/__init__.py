"""The whole craft: its lightship, loading conditions, damage, bending and cost."""
