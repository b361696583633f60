"""The report reads the warehouse through `ukdemog.source`."""

from ukdemog.source import Row, Source, open_source

__all__ = ["Row", "Source", "open_source"]
