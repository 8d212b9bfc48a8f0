"""What everything else stands on: arrays, compiled kernels, errors and text files."""
