"""The report names places through `ukdemog.places`."""

from ukdemog.places.names import LEVELS, AreaNames, HospitalNames, kind_of

__all__ = ["LEVELS", "AreaNames", "HospitalNames", "kind_of"]
