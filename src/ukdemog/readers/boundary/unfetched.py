"""The downloads that failed, which `fetch` notes so that a build can do without them."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path, PurePosixPath

from ukdemog.atomic import atomic_output
from ukdemog.errors import InputError
from ukdemog.readers.boundary.files import find_files

RECORD = "NOT_FETCHED.json"


@dataclass(frozen=True)
class Unfetched:
    path: str
    advice: str
    needed_by: list[str]
    """Other downloads that are no use without it."""
    neighbours: list[str]
    """The files then in its folder. A new one is taken to be this, saved by hand."""


def neighbours(root: Path, path: str) -> list[str]:
    folder = root / PurePosixPath(path).parent
    return [file.path for file in find_files(root, folder)] if folder.is_dir() else []


def still_unfetched(root: Path) -> list[Unfetched]:
    if not (root / RECORD).is_file():
        return []
    try:
        entries = [Unfetched(**entry) for entry in json.loads((root / RECORD).read_bytes())]
        return [one for one in entries if set(neighbours(root, one.path)) <= set(one.neighbours)]
    except (ValueError, TypeError):
        raise InputError(f"{RECORD}: damaged. Delete it, and run ukdemog fetch again.") from None


def record_unfetched(root: Path, entries: list[Unfetched]) -> None:
    if not entries:
        (root / RECORD).unlink(missing_ok=True)
        return
    with atomic_output(root / RECORD) as temporary:
        temporary.write_text(json.dumps(list(map(asdict, entries)), indent=2), encoding="utf-8")
