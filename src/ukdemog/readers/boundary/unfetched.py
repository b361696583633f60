"""The downloads that failed, which `fetch` notes so that a build can do without them."""

import json
import re
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path, PurePosixPath

from ukdemog.atomic import atomic_output
from ukdemog.errors import InputError
from ukdemog.readers.boundary.files import InputFile, find_files

RECORD = "NOT_FETCHED.json"


@dataclass(frozen=True)
class Unfetched:
    path: str
    advice: str
    needed_by: list[str]
    """Other downloads that are no use without it."""
    neighbours: list[str]
    """The files then in its folder. A new one of the same input may be this, saved by hand."""
    input: str = ""
    """Its name in the catalogue."""
    same_input: str = ""
    """Matches the names under which it is usually saved."""


def neighbours(root: Path, path: str) -> list[str]:
    folder = root / PurePosixPath(path).parent
    return [file.path for file in find_files(root, folder)] if folder.is_dir() else []


def still_unfetched(
    root: Path, files_like: Callable[[Unfetched], list[InputFile]]
) -> list[Unfetched]:
    """A new file fills the gap that it is named for. Under another name, it might fill any of its
    input's, so those stay open until there are enough such files for them all.
    """
    gaps = _recorded(root)
    new = {gap.path: [f for f in files_like(gap) if _may_fill(f, gap)] for gap in gaps}
    named = {gap.path: {f for f in new[gap.path] if _is_named_for(f, gap)} for gap in gaps}
    gaps = [gap for gap in gaps if not named[gap.path]]
    spare = {gap.path: set(new[gap.path]).difference(*named.values()) for gap in gaps}
    return [
        gap
        for gap in gaps
        for rivals in [sum(bool(spare[gap.path] & others) for others in spare.values())]
        if len(spare[gap.path]) < max(rivals, 1)
    ]


def _recorded(root: Path) -> list[Unfetched]:
    if not (root / RECORD).is_file():
        return []
    try:
        return [Unfetched(**entry) for entry in json.loads((root / RECORD).read_bytes())]
    except (ValueError, TypeError):
        raise InputError(f"{RECORD}: damaged. Delete it, and run ukdemog fetch again.") from None


def _may_fill(file: InputFile, gap: Unfetched) -> bool:
    """It is new, in the gap's folder, and not named for an earlier year."""
    wanted = PurePosixPath(gap.path)
    own, needed = (re.findall(r"20\d\d", name) for name in (file.stem, wanted.stem))
    is_earlier = bool(own and needed) and max(own) < min(needed)
    is_new = file.path not in gap.neighbours and wanted.parent in PurePosixPath(file.path).parents
    return is_new and not is_earlier


def _is_named_for(file: InputFile, gap: Unfetched) -> bool:
    is_usual = bool(gap.same_input and re.search(gap.same_input, file.stem))
    return is_usual or f"{file.path}/".startswith(f"{gap.path}/")


def record_unfetched(root: Path, entries: list[Unfetched]) -> None:
    if not entries:
        (root / RECORD).unlink(missing_ok=True)
        return
    with atomic_output(root / RECORD) as temporary:
        temporary.write_text(json.dumps(list(map(asdict, entries)), indent=2), encoding="utf-8")
