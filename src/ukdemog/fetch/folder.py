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
from ukdemog.fetch.sources import DEFAULT_SNPP_EDITION, SOURCES, Source, choose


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
    # These are slow to import, which `--help` should not be.
    from ukdemog.readers.boundary import InputFolder
    from ukdemog.readers.catalogue import unfetched_files

    chosen, outcomes = choose(names, snpp_edition), []
    missing = {entry.path for entry in unfetched_files(InputFolder(data_dir))}
    for source in chosen:
        try:
            outcome = _fetch_one(data_dir, source, source.address(mirror), overwrite)
        except (UkdemogError, OSError) as error:
            outcome = Outcome(source.path, "failed", str(error))
        report(outcome)
        outcomes.append(outcome)
        missing.discard(source.path)
        if outcome.status == "failed" and not _is_held(data_dir, source):
            missing.add(source.path)
    if data_dir.is_dir():
        _record_missing(data_dir, missing)
    return outcomes


def _is_held(data_dir: Path, source: Source) -> bool:
    """A failure leaves no gap if an earlier copy, or another edition of the SNPP, is there."""
    return (data_dir / source.path).exists() or bool(_other_edition(data_dir, source))


def _record_missing(data_dir: Path, paths: set[str]) -> None:
    from ukdemog.readers.boundary.unfetched import Unfetched, neighbours, record_unfetched

    entries = [
        Unfetched(
            source.path,
            source.advice,
            [other.path for other in SOURCES if source.file_name in other.needs],
            neighbours(data_dir, source.path),
            source.catalogued_as or source.name,
            source.same_input,
        )
        for source in SOURCES
        if source.path in paths
    ]
    record_unfetched(data_dir, entries)


def _fetch_one(data_dir: Path, source: Source, url: str, overwrite: bool) -> Outcome:
    from ukdemog.fetch.download import download
    from ukdemog.fetch.lookups import download_lookup
    from ukdemog.fetch.vetting import require_readable

    target = data_dir / source.path
    if reason := _reason_to_keep(data_dir, source, overwrite):
        return Outcome(source.path, "kept", reason)
    if not target.exists() and (other := _other_edition(data_dir, source)):
        raise UkdemogError(
            f"{other}, and a data folder holds one edition. Choose another --snpp-edition or "
            "--data-dir."
        )
    # A temporary file has no name, so even a killed download leaves nothing behind.
    with tempfile.TemporaryFile() as whole:
        try:
            (download_lookup if source.is_paged else download)(url, source.file_name, whole)
            require_readable(source, whole)
        except UkdemogError as error:
            cause = str(error).rstrip(".")
            detail = f"{cause}. {source.advice} Its address was {url}"
            return Outcome(source.path, "failed", detail)
        # The user may have saved the file while it was downloading.
        if reason := _reason_to_keep(data_dir, source, overwrite):
            return Outcome(source.path, "kept", reason)
        _place(whole, target)
    return Outcome(source.path, "fetched", source.caveat)


def _reason_to_keep(data_dir: Path, source: Source, overwrite: bool) -> str | None:
    target = data_dir / source.path
    if target.exists() or target.is_symlink():
        return None if overwrite else "already there; --overwrite replaces it"
    for path, stem in _tables(data_dir, source.folder).items():
        if re.search(source.same_input, stem):
            return f"{path} is the same input; remove it to fetch this one"
    return None


def _other_edition(data_dir: Path, source: Source) -> str | None:
    for path, stem in _tables(data_dir, "snpp").items() if source.snpp_edition else ():
        if (match := re.match(r"(\d{4})_?snpp", stem)) and match[1] != source.snpp_edition:
            return f"{path} is {match[1]}-based"
    return None


def _tables(data_dir: Path, folder: str) -> dict[str, str]:
    """The path and tidied name of each table that the readers would see there."""
    from ukdemog.readers.boundary.files import find_files

    found = find_files(data_dir, data_dir / folder) if (data_dir / folder).is_dir() else []
    return {file.path: file.stem for file in found if file.is_table or "json" in file.suffix}


def _place(content: IO[bytes], target: Path) -> None:
    with atomic_output(target) as temporary, temporary.open("wb") as file:
        shutil.copyfileobj(content, file)
