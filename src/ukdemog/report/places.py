"""The report finds places through `ukdemog.places`."""

from ukdemog.places.finding import TABLES, Place, districts_of, find_place, former_names

__all__ = ["TABLES", "Place", "districts_of", "find_place", "former_names"]
