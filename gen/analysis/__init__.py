"""What the craft does under its real loads."""
