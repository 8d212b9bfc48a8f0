"""2.6: laminate hulls."""
