"""Running readers for dbt, and keeping the audit schema's record of what they read."""

import functools
import tempfile
import threading
from pathlib import Path

import pyarrow as pa
from dbt_common.events.base_types import EventLevel
from dbt_common.events.functions import fire_event
from dbt_common.events.types import Note
from duckdb import DuckDBPyRelation

from ukdemog import readers
from ukdemog.errors import InputError
from ukdemog.glue.context import Session, Table, plain_errors, project_vars
from ukdemog.readers.boundary import InputFolder
from ukdemog.readers.catalogue import INPUTS
from ukdemog.readers.inventory import demo_hashes, take_inventory

_DEMO = "the demo"
_demo_lock = threading.Lock()


@plain_errors
def inventory(session: Session) -> Table:
    """Every input and its digest, which is recorded as the fingerprint of its reader's files."""
    source = _source(session)
    folder = _folder(source)
    inputs = take_inventory(folder)
    own_files = session.execute("from ukdemog_audit.files_read where not is_demo").fetchall()
    if source == _DEMO and own_files:
        folder.warn(
            "No data_dir was given, so the demo replaces tables that were built from your files."
        )
    _keep_notes(session, "inventory", folder)
    found = {row["input"]: row for row in inputs.to_pylist()}
    session.execute("delete from ukdemog_audit.builds where schema_name is null")
    for name, reader in readers.READERS.items():
        session.execute(
            "insert into ukdemog_audit.builds (model, fingerprint, is_demo) values (?, ?, ?)",
            [
                f"files of raw_{name}",
                "".join(found[each]["digest"] for each in reader.inputs),
                any(found[each]["is_demo"] for each in reader.inputs),
            ],
        )
    return inputs.append_column("source", pa.array([source] * len(inputs)))


@plain_errors
def read_input(
    session: Session, inventory: DuckDBPyRelation, name: str, **options: object
) -> Table:
    source = _source(session)
    [(listed,)] = inventory.select("source").distinct().fetchall()
    if listed != source:
        raise InputError(
            f"The warehouse was built from {listed}, and this command reads {source}. Give the "
            "same data_dir, or select raw_inventory too."
        )
    folder = _folder(source)
    try:
        table = readers.read(folder, name, **options)
    finally:
        _keep_notes(session, name, folder)
    _keep_files_read(session, name, folder)
    return table


def _source(session: Session) -> str:
    data_dir = project_vars(session)["data_dir"]
    return _DEMO if data_dir is None else str(Path(str(data_dir)).expanduser().resolve())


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
            fire_event(Note(msg=f"[WARNING]: {message}"), level=EventLevel.WARN)
        else:
            fire_event(Note(msg=message), level=EventLevel.INFO)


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
