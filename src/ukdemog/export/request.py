"""What the user has asked to export, and where to."""

import os
from dataclasses import dataclass
from pathlib import Path

from ukdemog.errors import UkdemogError

FORMATS = ("csv", "parquet", "xlsx")
NHP_START_YEARS = (2023, 2024)
LAYOUTS = {
    "nhp-model": "the files that today's New Hospital Programme model reads",
    "nhp": "that model's inputs before its version 3.0, with a folder for each provider",
    "myeb2": "each migration series in the wide layout of ONS's table MYEB2",
    "gla": "the births nowcast and its ratios, as the GLA publishes them",
}


@dataclass(frozen=True)
class Destination:
    folder: Path
    file_format: str
    file_name: str | None = None
    """Where the user has named the one file."""


@dataclass(frozen=True)
class Request:
    names: tuple[str, ...]
    destination: Destination
    providers: tuple[str, ...] = ()
    cap_age_90: bool = False
    start_years: tuple[int, ...] = ()
    places: tuple[str, ...] = ()
    variants: tuple[str, ...] = ()
    years: tuple[int, ...] = ()
    has_names: bool = False


def destination(output: str, file_format: str | None, is_one_mart: bool) -> Destination:
    """Read `--output` as a folder, unless it has a suffix and is not plainly a folder."""
    path = Path(os.path.expanduser(output))
    suffix = path.suffix.removeprefix(".").lower()
    if output.endswith(("/", os.sep)) or os.path.isdir(path) or not suffix.isalpha():
        return Destination(path, file_format or "csv")
    if not is_one_mart:
        raise UkdemogError(
            f"{path} looks like a file, but a layout or several marts need a folder. If it is "
            "meant as one, end it with /."
        )
    if suffix not in FORMATS:
        raise UkdemogError(
            f"Cannot export to {path}: end a file's name with .csv, .parquet or .xlsx, or a "
            "folder's with /."
        )
    if file_format not in (None, suffix):
        raise UkdemogError(f"--format {file_format} disagrees with the suffix of {path}.")
    return Destination(path.parent, suffix, path.name)
