"""What an export will write, described before any of it is written."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Table:
    stem: str
    """Its path within the export, without the format's suffix."""
    query: str
    sheet: str | None = None
    """Its worksheet's name, where that is not the file's."""


@dataclass(frozen=True)
class Document:
    path: str
    text: str


Content = Table | Document
