"""Sections 1, 3 and 6, and 4.7: parts and hulls that bear their loads."""
