"""A working copy of the warehouse, swapped in whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import click
import duckdb
from filelock import FileLock, Timeout

from ukdemog.building import storage
from ukdemog.errors import UkdemogError
from ukdemog.warehouse import explain_open_failure, open_warehouse


@contextmanager
def scratch_copy(warehouse: Path, *, keep: bool = True) -> Iterator[Path]:
    """Yield a copy, which replaces the warehouse unless the block raises."""
    warehouse = warehouse.resolve()
    with one_build_at_a_time(warehouse), _scratch_folder(warehouse) as folder:
        # DuckDB names a database after its file, and users' views may hold that name.
        scratch = folder / warehouse.name
        before = _file_states(warehouse)
        with ExitStack() as held:
            if warehouse.exists():
                copy_warehouse(warehouse, scratch)
                # Opened after copying, since closing any handle on a file drops its lock.
                held.enter_context(open_warehouse(warehouse))
            else:
                storage.create(scratch).close()
            yield scratch
            _absorb_log(scratch)
        if not keep:
            return
        if _file_states(warehouse) != before:
            raise UkdemogError(
                f"Another program changed {warehouse} during the build, so it was not replaced. "
                "Close that program and build again."
            )
        _absorb_log(warehouse)
        _replace(warehouse, scratch)


@contextmanager
def one_build_at_a_time(warehouse: Path) -> Iterator[None]:
    warehouse = warehouse.resolve()
    if "?" in str(warehouse):
        raise UkdemogError(
            f"DuckDB cannot write to {warehouse}, as its path holds a question mark. Rename that, "
            "or name another file in UKDEMOG_WAREHOUSE."
        )
    warehouse.parent.mkdir(parents=True, exist_ok=True)
    lock = FileLock(f"{warehouse}.lock", is_singleton=True)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        click.echo(f"Waiting for another build of {warehouse} to finish.")
        lock.acquire()
    try:
        yield
    finally:
        lock.release()


@contextmanager
def _scratch_folder(warehouse: Path) -> Iterator[Path]:
    """Beside the warehouse, as a rename is atomic only within one file system."""
    root = Path(f"{warehouse}.scratch")
    shutil.rmtree(root, ignore_errors=True)
    # Not mkdtemp: on Windows the warehouse would keep its owner-only access, and dbt parses the
    # whole project again whenever the path changes.
    root.mkdir()
    try:
        yield root
    finally:
        shutil.rmtree(root, ignore_errors=True)


def _log_of(database: Path) -> Path:
    return Path(f"{database}.wal")


def _file_states(warehouse: Path) -> list[tuple[int, int]]:
    stats = [path.stat() for path in (warehouse, _log_of(warehouse)) if path.exists()]
    return [(stat.st_size, stat.st_mtime_ns) for stat in stats]


def copy_warehouse(warehouse: Path, scratch: Path) -> None:
    with open_warehouse(warehouse) as connection:
        needs_converting = not storage.is_widely_readable(connection)
    if needs_converting and storage.convert(warehouse, scratch):
        shutil.copymode(warehouse, scratch)
        return
    with open_warehouse(warehouse):
        shutil.copy(warehouse, scratch)
        if _log_of(warehouse).exists():
            shutil.copy(_log_of(warehouse), _log_of(scratch))


def _absorb_log(database: Path) -> None:
    """A log left beside a different database file would corrupt it."""
    if not database.exists():
        _log_of(database).unlink(missing_ok=True)
    elif _log_of(database).exists():
        try:
            with duckdb.connect(database) as connection:
                connection.execute("checkpoint")
        except duckdb.Error as error:
            raise explain_open_failure(database, error) from None


def _replace(warehouse: Path, scratch: Path) -> None:
    try:
        os.replace(scratch, warehouse)
    except PermissionError:
        raise UkdemogError(
            f"{warehouse} could not be replaced. Close any program that has it open."
        ) from None
