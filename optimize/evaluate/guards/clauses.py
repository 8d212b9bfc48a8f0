"""The clauses of the study itself."""

from hullopt.rules.core import Clauses

clause = Clauses("study")
