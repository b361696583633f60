"""`fetch --newest`: taking later editions, but only into a folder that builds with them."""

import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from ukdemog.atomic import atomic_output
from ukdemog.errors import UkdemogError
from ukdemog.fetch.editions import can_be_asked, find_newer
from ukdemog.fetch.held import newer_held, own_copy, record_newer, same_input
from ukdemog.fetch.hosts import Hosts, LeftAlone
from ukdemog.fetch.outcome import Outcome
from ukdemog.fetch.sources import SOURCES, Source
from ukdemog.fetch.trial import Trial
from ukdemog.fetch.vetting import require_readable

ASIDE = "_replaced"
# Their readers take several editions, and an earlier one may reach further back.
_READ_TOGETHER = ("npp", "estimates", "small_areas", "households")


@dataclass(frozen=True)
class _Download:
    listed: Source
    newer: Source
    file: Path
    replaces: str | None
    warnings: list[str]


def with_extras_held(data_dir: Path, chosen: Sequence[Source]) -> list[Source]:
    """With those that are fetched only by name, where the folder has them."""
    return [s for s in SOURCES if s in chosen or (not s.is_default and own_copy(data_dir, s))]


def is_held(data_dir: Path, listed: Source, newer: Source) -> bool:
    if (held := newer_held(data_dir, listed)) and held.path == newer.path:
        return held.url == newer.url
    return newer.path != listed.path and (data_dir / newer.path).exists()


def why_unknown(source: Source, error: UkdemogError) -> str:
    advice = "" if isinstance(error, LeftAlone) else f" Look at {source.page}."
    return f"Could not look for a newer edition: {str(error).rstrip('.')}.{advice}"


def bring_up_to_date(data_dir: Path, chosen: Sequence[Source], hosts: Hosts) -> Iterator[Outcome]:
    with tempfile.TemporaryDirectory(prefix="ukdemog_newest_") as name:
        scratch = Path(name)
        groups: dict[str, list[_Download]] = {}
        for number, source in enumerate(filter(can_be_asked, chosen)):
            found = _look(data_dir, source, hosts, scratch / str(number))
            if isinstance(found, _Download):
                # One input's files, and the lookups, are of one edition or none.
                key = "geography" if source.name == "geography" else source.input
                groups.setdefault(key, []).append(found)
            elif found:
                yield found
        if groups:
            yield from _take_what_fits(data_dir, list(groups.values()), Trial(data_dir, scratch))
    others = {s.page: s for s in chosen if not (can_be_asked(s) or s.is_fixed)}
    for source in others.values():
        yield Outcome(f"{source.folder}/", "unknown", f"look for a newer edition at {source.page}")


def _look(data_dir: Path, source: Source, hosts: Hosts, file: Path) -> _Download | Outcome | None:
    try:
        newer = find_newer(source, hosts)
    except UkdemogError as error:
        return Outcome(source.path, "unknown", why_unknown(source, error))
    if not newer or is_held(data_dir, source, newer):
        return None
    own = own_copy(data_dir, source)
    is_added = source.input in _READ_TOGETHER and own != newer.path
    if not own and not is_added and (theirs := same_input(data_dir, source)):
        return Outcome(
            newer.path, "kept", f"{theirs[0]} is the same input; remove it to fetch this"
        )
    try:
        with file.open("w+b") as whole:
            hosts.get_found(newer, whole)
            warnings = require_readable(newer, whole)
    except (UkdemogError, OSError) as error:
        return _refused(newer, str(error))
    return _Download(source, newer, file, None if is_added else own, warnings)


def _take_what_fits(
    data_dir: Path, groups: list[list[_Download]], trial: Trial
) -> Iterator[Outcome]:
    """All at once, as some need each other. Failing that, each input in turn."""
    everything = [download for group in groups for download in group]
    pending = [everything]
    for downloads in pending:
        added = {download.newer.path: download.file for download in downloads}
        cause = trial.failure(added, [each.replaces for each in downloads if each.replaces])
        if cause is None:
            yield from _put_in_place(data_dir, downloads)
        elif downloads is everything and len(groups) > 1:
            pending += groups
        else:
            cause = f"the folder does not build with it. {cause}"
            yield from (_refused(download.newer, cause) for download in downloads)


def _refused(newer: Source, cause: str) -> Outcome:
    detail = f"{cause.rstrip('.')}. The folder is as it was. Its address was {newer.url}"
    return Outcome(newer.path, "refused", detail)


def _put_in_place(data_dir: Path, downloads: Sequence[_Download]) -> list[Outcome]:
    """Every copy is made before any is renamed, so a full disk leaves no mix of editions."""
    aside = f"{ASIDE}/{datetime.now():%Y-%m-%d_%H%M%S}"
    with ExitStack() as stack:
        for each in downloads:
            copies = {each.newer.path: each.file}
            if each.replaces:
                copies[f"{aside}/{each.replaces}"] = data_dir / each.replaces
            for path, content in copies.items():
                shutil.copyfile(content, stack.enter_context(atomic_output(data_dir / path)))
    outcomes = []
    for each in downloads:
        if each.replaces and each.replaces != each.newer.path:
            (data_dir / each.replaces).unlink()
        record_newer(data_dir, each.listed, each.newer)
        moved = f", in place of {each.replaces}, which is now in {aside}/" if each.replaces else ""
        detail = " ".join([f"a newer edition{moved}.", *each.warnings])
        outcomes.append(Outcome(each.newer.path, "fetched", detail))
    return outcomes
