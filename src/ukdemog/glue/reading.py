"""Running readers for dbt, and keeping the audit schema's record of what they read."""

import functools
import os
import tempfile
import threading
from importlib.metadata import version
from pathlib import Path

import pyarrow as pa
from dbt_common.events.base_types import EventLevel
from dbt_common.events.functions import fire_event
from dbt_common.events.types import Note
from dbt_common.exceptions.events import EventCompilationError
from duckdb import DuckDBPyRelation

from ukdemog import readers
from ukdemog.errors import InputError
from ukdemog.glue.context import Session, Table, data_folder, plain_errors
from ukdemog.readers.boundary import InputFolder
from ukdemog.readers.catalogue import INPUTS
from ukdemog.readers.inventory import demo_hashes, files_digest, take_inventory
from ukdemog.version import code_digest
from ukdemog.warehouse import CACHE_VARIABLE

_DEMO = "the demo"
_demo_lock = threading.Lock()


@plain_errors
def inventory(session: Session) -> Table:
    """Every input as it is now. The audit macros work out from this what is stale."""
    source = _source(session)
    folder = _folder(source)
    rows = take_inventory(folder).to_pylist()
    _keep_notes(session, "inventory", folder)
    present = {row["input"] for row in rows if row["files"]}
    reader_of = {each: name for name, reader in readers.READERS.items() for each in reader.inputs}
    for row in rows:
        needs = INPUTS[row["input"]].needs if row["files"] else ()
        row["reader"] = reader_of[row["input"]]
        row["has_companions"] = all(present & set(need.split("|")) for need in needs)
    shared = {"source": source, "library": code_digest(), "version": version("ukdemog")}
    return pa.Table.from_pylist([row | shared for row in rows])


@plain_errors
def read_input(
    session: Session, inventory: DuckDBPyRelation, name: str, **options: object
) -> Table:
    source = _source(session)
    sources = inventory.select("source").distinct().fetchall()
    if not sources:  # dbt's --empty hides every row.
        with tempfile.TemporaryDirectory() as nothing:
            return readers.read(InputFolder(Path(nothing)), name, **options)
    [(listed,)] = sources
    if listed != source:
        raise InputError(
            f"The warehouse was built from {listed}, and this command reads {source}. Give the "
            "same data_dir, or select raw_inventory too."
        )
    folder = _folder(source)
    folder.cache = Path(cache) if (cache := os.environ.get(CACHE_VARIABLE)) else None
    try:
        table = readers.read(folder, name, **options)
    finally:
        _keep_notes(session, name, folder)
    # Arrow would hold on to what the reader has finished with, while other readers run.
    pa.default_memory_pool().release_unused()
    _keep_files_read(session, name, folder)
    _keep_fingerprint(session, name, folder, inventory)
    return table


def _source(session: Session) -> str:
    return str(data_folder(session) or _DEMO)


def _folder(source: str) -> InputFolder:
    if source != _DEMO:
        return InputFolder(Path(source))
    with _demo_lock:
        return InputFolder(Path(_demo_directory().name))


@functools.cache
def _demo_directory() -> tempfile.TemporaryDirectory[str]:
    """Written once for each process, and removed when it ends."""
    from ukdemog.demo import write_demo

    directory = tempfile.TemporaryDirectory(prefix="ukdemog_demo_")
    write_demo(Path(directory.name))
    return directory


def _keep_notes(session: Session, reader: str, folder: InputFolder) -> None:
    session.execute("delete from ukdemog_audit.notes where reader = ?", [reader])
    for level, message in dict.fromkeys(folder.notes):
        session.execute(
            "insert into ukdemog_audit.notes values (?, ?, ?)", [reader, level, message]
        )
        if level == "warning":
            _warn(message)
        else:
            fire_event(Note(msg=message), level=EventLevel.INFO)


def _warn(message: str) -> None:
    """As dbt's own warnings do, this fails under --warn-error."""
    try:
        note = Note(msg=f"[WARNING]: {message}")
        fire_event(note, level=EventLevel.WARN, force_warn_or_error_handling=True)
    except EventCompilationError:
        raise InputError(f"{message} (--warn-error makes this warning an error.)") from None


def _keep_files_read(session: Session, reader: str, folder: InputFolder) -> None:
    demo = demo_hashes(folder.root)
    session.execute("delete from ukdemog_audit.files_read where reader = ?", [reader])
    for name in readers.READERS[reader].inputs:
        listed = INPUTS[name].files(folder)
        for file, rows in folder.rows_read.items():
            if file in listed:
                session.execute(
                    "insert into ukdemog_audit.files_read values (?, ?, ?, ?, ?, ?)",
                    [reader, file.path, name, file.sha256, rows, file.sha256 in demo],
                )


def _keep_fingerprint(
    session: Session, reader: str, folder: InputFolder, inventory: DuckDBPyRelation
) -> None:
    """A narrow run reads files that may have changed since the inventory was taken.

    This is the digest of the macro record_files, from what was really read.
    """
    demo, hashed = demo_hashes(folder.root), {file: file for file in folder.rows_read}
    listed = dict(inventory.select("input, has_companions").fetchall())
    parts, has_demo = [], False
    for name in sorted(readers.READERS[reader].inputs):
        files = [(file.path, hashed.get(file, file).sha256) for file in INPUTS[name].files(folder)]
        is_demo = any(sha256 in demo for _, sha256 in files)
        parts.append(f"{files_digest(files)}{is_demo}{listed.get(name)}".lower())
        has_demo |= is_demo
    session.execute(
        "update ukdemog_audit.builds set fingerprint = md5(?), is_demo = ? where model = ?",
        [",".join(parts), has_demo, f"files of raw_{reader}"],
    )
