"""Filling a data folder without harming what is in it."""

import re
import shutil
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Literal

from ukdemog.atomic import atomic_output
from ukdemog.errors import UkdemogError
from ukdemog.fetch.sources import DEFAULT_SNPP_EDITION, Source, choose


@dataclass(frozen=True)
class Outcome:
    path: str
    """Relative to the data folder."""
    status: Literal["fetched", "kept", "failed"]
    detail: str = ""


def fetch(
    data_dir: Path,
    names: Sequence[str] = (),
    *,
    snpp_edition: str = DEFAULT_SNPP_EDITION,
    overwrite: bool = False,
    mirror: str | None = None,
    report: Callable[[Outcome], None] = lambda _: None,
) -> list[Outcome]:
    """Download the named inputs, or all of them. One failure does not stop the rest."""
    outcomes = []
    for source in choose(names, snpp_edition):
        try:
            outcome = _fetch_one(data_dir, source, source.address(mirror), overwrite)
        except (UkdemogError, OSError) as error:
            outcome = Outcome(source.path, "failed", str(error))
        report(outcome)
        outcomes.append(outcome)
    return outcomes


def _fetch_one(data_dir: Path, source: Source, url: str, overwrite: bool) -> Outcome:
    # These are slow to import, which `--help` should not be.
    from ukdemog.fetch.download import download
    from ukdemog.fetch.lookups import download_lookup
    from ukdemog.fetch.vetting import require_readable

    target = data_dir / source.path
    if reason := _reason_to_keep(data_dir, source, overwrite):
        return Outcome(source.path, "kept", reason)
    if source.snpp_edition and not target.exists():
        _refuse_other_edition(data_dir, source.snpp_edition)
    # A temporary file has no name, so even a killed download leaves nothing behind.
    with tempfile.TemporaryFile() as whole:
        try:
            (download_lookup if source.saved_as else download)(url, source.file_name, whole)
            require_readable(source, whole)
        except UkdemogError as error:
            cause = str(error).rstrip(".")
            return Outcome(source.path, "failed", f"{cause}. Try it in a browser: {url}")
        # The user may have saved the file while it was downloading.
        if reason := _reason_to_keep(data_dir, source, overwrite):
            return Outcome(source.path, "kept", reason)
        _place(whole, target)
    return Outcome(source.path, "fetched")


def _reason_to_keep(data_dir: Path, source: Source, overwrite: bool) -> str | None:
    target = data_dir / source.path
    if target.exists() or target.is_symlink():
        return None if overwrite else "already there; --overwrite replaces it"
    for path, stem in _tables(data_dir, source.folder).items():
        if re.search(source.same_input, stem):
            return f"{path} is the same input; remove it to fetch this one"
    return None


def _refuse_other_edition(data_dir: Path, edition: str) -> None:
    for path, stem in _tables(data_dir, "snpp").items():
        if (match := re.match(r"(\d{4})_?snpp", stem)) and match[1] != edition:
            raise UkdemogError(
                f"{path} is {match[1]}-based, and a data folder holds one edition. Choose another "
                "--snpp-edition or --data-dir."
            )


def _tables(data_dir: Path, folder: str) -> dict[str, str]:
    """The path and tidied name of each table that the readers would see there."""
    from ukdemog.readers.boundary.files import find_files

    found = find_files(data_dir, data_dir / folder) if (data_dir / folder).is_dir() else []
    return {file.path: file.stem for file in found if file.is_table or file.suffix == ".json"}


def _place(content: IO[bytes], target: Path) -> None:
    with atomic_output(target) as temporary, temporary.open("wb") as file:
        shutil.copyfileobj(content, file)
