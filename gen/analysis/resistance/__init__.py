"""Resistance in calm water, the power that overcomes it, and the loads on a craft at its berth."""
