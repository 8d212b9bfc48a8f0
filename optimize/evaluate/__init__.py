"""One batch of designs: sized, weighed, floated and checked."""
