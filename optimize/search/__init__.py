"""The search of a study's layouts for its Pareto front."""

from hullopt.optimize.search.driver import search

__all__ = ["search"]
