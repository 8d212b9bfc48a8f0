"""2.9: concrete hulls."""
