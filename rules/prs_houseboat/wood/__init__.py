"""2.8 and 7.6: wooden hulls."""
