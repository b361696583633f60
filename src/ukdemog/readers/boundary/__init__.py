"""The one place that finds, opens and decodes users' files. Every reader goes through it."""

from ukdemog.readers.boundary.files import InputFile
from ukdemog.readers.boundary.folder import InputFolder
from ukdemog.readers.boundary.layout import Layout
from ukdemog.readers.boundary.table import Table

__all__ = ["InputFile", "InputFolder", "Layout", "Table"]
