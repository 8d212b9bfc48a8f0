"""What people read: the report of a run, and the calculation book of a design."""
