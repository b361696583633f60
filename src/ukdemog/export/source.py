"""Exports read the warehouse through `ukdemog.source`."""

from ukdemog.source import Source

__all__ = ["Source"]
