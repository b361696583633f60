"""Filling a data folder without harming what is in it."""

import re
import shutil
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import IO, TYPE_CHECKING

from ukdemog.atomic import atomic_output
from ukdemog.errors import UkdemogError
from ukdemog.fetch.held import newer_held, same_input, tables
from ukdemog.fetch.outcome import Outcome
from ukdemog.fetch.sources import DEFAULT_SNPP_EDITION, SOURCES, Source, choose

if TYPE_CHECKING:
    from ukdemog.fetch.hosts import Hosts

__all__ = ["Outcome", "fetch"]


def fetch(
    data_dir: Path,
    names: Sequence[str] = (),
    *,
    snpp_edition: str = DEFAULT_SNPP_EDITION,
    overwrite: bool = False,
    mirror: str | None = None,
    report: Callable[[Outcome], None] = lambda _: None,
    newest: bool = False,
) -> list[Outcome]:
    """Download the named inputs, or all of them. One failure does not stop the rest."""
    # These are slow to import, which `--help` should not be.
    from ukdemog.fetch.hosts import Hosts
    from ukdemog.fetch.newest import bring_up_to_date, with_extras_held

    chosen, hosts = choose(names, snpp_edition), Hosts(mirror)
    outcomes = _fetch_listed(data_dir, chosen, hosts, overwrite, report)
    if newest:
        wanted = chosen if names else with_extras_held(data_dir, chosen)
        for outcome in bring_up_to_date(data_dir, wanted, hosts):
            report(outcome)
            outcomes.append(outcome)
    return outcomes


def _fetch_listed(
    data_dir: Path,
    chosen: Sequence[Source],
    hosts: "Hosts",
    overwrite: bool,
    report: Callable[[Outcome], None],
) -> list[Outcome]:
    from ukdemog.readers.boundary import InputFolder
    from ukdemog.readers.catalogue import unfetched_files

    outcomes = []
    missing = {entry.path for entry in unfetched_files(InputFolder(data_dir))}
    for source in chosen:
        try:
            outcome = _fetch_one(data_dir, source, hosts, overwrite)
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
            source.input,
            source.same_input,
        )
        for source in SOURCES
        if source.path in paths
    ]
    record_unfetched(data_dir, entries)


def _fetch_one(data_dir: Path, source: Source, hosts: "Hosts", overwrite: bool) -> Outcome:
    from ukdemog.fetch.hosts import LeftAlone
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
            hosts.get_listed(source, whole)
            warnings = require_readable(source, whole)
        except LeftAlone:
            raise
        except UkdemogError as error:
            cause = str(error).rstrip(".")
            detail = f"{cause}. {source.advice} Its address was {source.address(hosts.mirror)}"
            return Outcome(source.path, "failed", detail)
        # The user may have saved the file while it was downloading.
        if reason := _reason_to_keep(data_dir, source, overwrite):
            return Outcome(source.path, "kept", reason)
        _place(whole, target)
    return Outcome(source.path, "fetched", " ".join([source.caveat, *warnings]).strip())


def _reason_to_keep(data_dir: Path, source: Source, overwrite: bool) -> str | None:
    target = data_dir / source.path
    if target.exists() or target.is_symlink():
        return None if overwrite else "already there; --overwrite replaces it"
    if newer := newer_held(data_dir, source):
        return f"{newer.path} is a newer edition; remove it to fetch this one"
    for path in same_input(data_dir, source):
        return f"{path} is the same input; remove it to fetch this one"
    return None


def _other_edition(data_dir: Path, source: Source) -> str | None:
    for path, stem in tables(data_dir, "snpp").items() if source.snpp_edition else ():
        if (match := re.match(r"(\d{4})_?snpp", stem)) and match[1] != source.snpp_edition:
            return f"{path} is {match[1]}-based"
    return None


def _place(content: IO[bytes], target: Path) -> None:
    with atomic_output(target) as temporary, temporary.open("wb") as file:
        shutil.copyfileobj(content, file)
