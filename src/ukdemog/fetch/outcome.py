"""What became of one file."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Outcome:
    path: str
    """Relative to the data folder."""
    status: Literal["fetched", "kept", "failed", "refused", "unknown"]
    """The last two are of a newer edition: one not taken, and one that could not be looked for."""
    detail: str = ""
