"""Which edition of a source a data folder holds."""

import hashlib
import json
import re
from dataclasses import asdict, dataclass
from pathlib import Path

from ukdemog.atomic import atomic_output
from ukdemog.errors import UkdemogError
from ukdemog.fetch.sources import Source

RECORD = "NEWER_EDITIONS.json"


@dataclass(frozen=True)
class Held:
    """A file from `--newest`. Its name may be that of the edition before."""

    path: str
    url: str
    sha256: str


def newer_held(data_dir: Path, listed: Source) -> Held | None:
    """None once the user has removed or replaced the file."""
    held = _recorded(data_dir).get(listed.path)
    if held and (file := data_dir / held.path).is_file() and _digest(file) == held.sha256:
        return held
    return None


def record_newer(data_dir: Path, listed: Source, newer: Source) -> None:
    held = Held(newer.path, newer.url, _digest(data_dir / newer.path))
    entries = {
        path: asdict(one) for path, one in (_recorded(data_dir) | {listed.path: held}).items()
    }
    with atomic_output(data_dir / RECORD) as temporary:
        temporary.write_text(json.dumps(entries, indent=2), encoding="utf-8")


def own_copy(data_dir: Path, listed: Source) -> str | None:
    """The path of the edition that `fetch` last put there."""
    if newer := newer_held(data_dir, listed):
        return newer.path
    return listed.path if (data_dir / listed.path).exists() else None


def same_input(data_dir: Path, source: Source) -> list[str]:
    found = tables(data_dir, source.folder)
    return [path for path, stem in found.items() if re.search(source.same_input, stem)]


def tables(data_dir: Path, folder: str) -> dict[str, str]:
    """The path and tidied name of each table that the readers would see there."""
    from ukdemog.readers.boundary.files import find_files

    found = find_files(data_dir, data_dir / folder) if (data_dir / folder).is_dir() else []
    return {file.path: file.stem for file in found if file.is_table or "json" in file.suffix}


def _recorded(data_dir: Path) -> dict[str, Held]:
    if not (data_dir / RECORD).is_file():
        return {}
    try:
        entries = json.loads((data_dir / RECORD).read_bytes())
        return {path: Held(**entry) for path, entry in entries.items()}
    except (ValueError, TypeError, AttributeError):
        raise UkdemogError(f"{RECORD}: damaged. Delete it, and run ukdemog fetch again.") from None


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
