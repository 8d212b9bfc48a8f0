"""Output folders, and which of the files in them are hullopt's."""
