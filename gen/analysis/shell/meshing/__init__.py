"""Turns the parts of one metal hull into shells and beams that share their nodes."""
