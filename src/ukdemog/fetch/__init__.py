"""Downloading the public input files into a data folder."""

from ukdemog.fetch.cli import command
from ukdemog.fetch.folder import Outcome, fetch

__all__ = ["Outcome", "command", "fetch"]
