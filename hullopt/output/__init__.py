"""What is written: the files of a run, and of a design."""
