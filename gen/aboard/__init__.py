"""What stands on and in a hull: the house, tanks, cargo and other masses."""
