"""`fetch --check`: what a folder holds of each input, and what its publisher has."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ukdemog.errors import UkdemogError, listing
from ukdemog.fetch.editions import can_be_asked, find_newer, tells_only_of_replacements
from ukdemog.fetch.held import own_copy, same_input
from ukdemog.fetch.hosts import Hosts
from ukdemog.fetch.newest import is_held, why_unknown, with_extras_held
from ukdemog.fetch.sources import DEFAULT_SNPP_EDITION, Source, choose
from ukdemog.readers.boundary import InputFolder
from ukdemog.readers.catalogue import INPUTS

_NOTHING = "nothing in the folder"
Status = Literal["current", "newer", "missing", "unknown"]


@dataclass(frozen=True)
class Standing:
    name: str
    status: Status
    held: str
    detail: str


def check(
    data_dir: Path,
    names: Sequence[str] = (),
    *,
    snpp_edition: str = DEFAULT_SNPP_EDITION,
    mirror: str | None = None,
) -> Iterator[Standing]:
    """Nothing is downloaded or written."""
    chosen, hosts = choose(names, snpp_edition), Hosts(mirror)
    told: set[str] = set()
    chosen = chosen if names else with_extras_held(data_dir, chosen)
    asked = {source.input for source in chosen if can_be_asked(source)}
    for source in chosen:
        if can_be_asked(source):
            yield _ask(data_dir, source, hosts)
        elif source.input not in asked | told:
            told.add(source.input)
            held = _every_file(data_dir, source)
            detail = f"Look for a newer edition at {source.page}."
            yield Standing(source.name, "unknown" if held else "missing", held or _NOTHING, detail)


def _ask(data_dir: Path, source: Source, hosts: Hosts) -> Standing:
    own = own_copy(data_dir, source)
    held = own or listing(same_input(data_dir, source), 2)

    def standing(status: Status, detail: str) -> Standing:
        is_missing = not held and status != "newer"
        return Standing(source.name, "missing" if is_missing else status, held or _NOTHING, detail)

    try:
        newer = find_newer(source, hosts)
    except UkdemogError as error:
        return standing("unknown", why_unknown(source, error))
    if newer and not is_held(data_dir, source, newer):
        return standing("newer", f"Its publisher has {newer.url}")
    if tells_only_of_replacements(source):
        return standing("unknown", f"It has not been replaced. Look for another at {source.page}.")
    latest = f"Its publisher's newest is {(newer or source).file_name}."
    if held and not own and not newer:
        return standing("unknown", f"{latest} The name of yours does not show its edition.")
    return standing("current", latest)


def _every_file(data_dir: Path, source: Source) -> str:
    """Those whose names hold the latest years come first."""
    files = INPUTS[source.input].recognised(InputFolder(data_dir)) if data_dir.is_dir() else []
    paths = sorted({file.location.relative_to(data_dir).as_posix() for file in files})
    paths.sort(key=lambda path: max(re.findall(r"20\d\d", path), default=""))
    return listing(reversed(paths), 1)
