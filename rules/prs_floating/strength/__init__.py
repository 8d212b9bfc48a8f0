"""Part II: the hull's structure."""
