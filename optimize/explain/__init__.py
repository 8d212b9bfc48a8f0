"""Why a design is as it is, and why none complies."""
