"""Reading files that do not depend on each other: on every core, and only once."""

import hashlib
import pickle
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Generic, TypeVar

from ukdemog.atomic import atomic_output
from ukdemog.errors import UkdemogError
from ukdemog.readers.boundary.files import InputFile
from ukdemog.readers.boundary.folder import InputFolder, Note
from ukdemog.version import code_digest
from ukdemog.workers import spare_cores

T = TypeVar("T")
Read = Callable[[InputFolder, Sequence[InputFile]], T]
BYTES_WORTH_A_PROCESS = 8_000_000
_MOST_PROCESSES = 3


@dataclass
class _Reading(Generic[T]):
    result: T
    notes: list[Note]
    rows: dict[str, int]


def read_separately(
    folder: InputFolder, read: Read[T], groups: Sequence[Sequence[InputFile]]
) -> list[T]:
    """`read` of each group of files, as if in turn. It must look at no other file."""
    keys = [_key(files) for files in groups]
    store = folder.cache and folder.cache / read.__name__.strip("_")
    readings: dict[str, _Reading[T]] = {
        key: kept for key in keys if store and (kept := _load(store / key))
    }
    new = {key: files for key, files in zip(keys, groups, strict=True) if key not in readings}
    read_one = partial(_read, folder.root, store, read)
    readings |= zip(new, _on_every_core(read_one, list(new.values())), strict=True)
    with suppress(OSError):
        for path in store.glob("*") if store else ():
            if path.name not in keys:
                path.unlink()
    for key, files in zip(keys, groups, strict=True):
        folder.notes += readings[key].notes
        rows = readings[key].rows
        folder.rows_read |= {file: rows[file.path] for file in files if file.path in rows}
    return [readings[key].result for key in keys]


def _on_every_core(
    read: Callable[[Sequence[InputFile]], _Reading[T]], groups: Sequence[Sequence[InputFile]]
) -> list[_Reading[T]]:
    size = sum(path.stat().st_size for path in {f.location for files in groups for f in files})
    if len(groups) < 4 or size < BYTES_WORTH_A_PROCESS:
        return [read(files) for files in groups]
    with spare_cores(worthwhile=True, most=_MOST_PROCESSES) as workers:
        jobs = [workers.submit(read, files) for files in groups]
        try:
            # The workers start from the first, and this process takes what is left from the last.
            ours = {n: read(groups[n]) for n in reversed(range(len(jobs))) if jobs[n].cancel()}
            return [ours.get(n) or job.result() for n, job in enumerate(jobs)]
        finally:
            for job in jobs:
                job.cancel()


def _read(root: Path, store: Path | None, read: Read[T], files: Sequence[InputFile]) -> _Reading[T]:
    folder = InputFolder(root)
    result = read(folder, files)
    reading = _Reading(result, folder.notes, {f.path: n for f, n in folder.rows_read.items()})
    if store:
        with suppress(OSError, UkdemogError):  # It will only be read again.
            _keep(store / _key(files), reading)
    return reading


def _key(files: Sequence[InputFile]) -> str:
    contents = [code_digest(), *((file.path, file.sha256) for file in files)]
    return hashlib.sha256(ascii(contents).encode()).hexdigest()


def _load(path: Path) -> _Reading[Any] | None:
    """None unless it is exactly what was stored."""
    with suppress(OSError):
        data = path.read_bytes()
        if hashlib.sha256(data[32:]).digest() == data[:32]:
            reading: _Reading[Any] = pickle.loads(data[32:])
            return reading
    return None


def _keep(path: Path, reading: _Reading[Any]) -> None:
    data = pickle.dumps(reading)
    with atomic_output(path) as temporary:
        temporary.write_bytes(hashlib.sha256(data).digest() + data)
