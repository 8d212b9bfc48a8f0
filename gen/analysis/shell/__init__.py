"""The shell model: the whole metal hull in finite elements."""
