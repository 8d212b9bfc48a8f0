"""What holes in the deck take out of a structure, and what they add to it, in any material."""
