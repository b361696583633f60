"""`ukdemog build`: dbt on a scratch copy, which replaces the warehouse only on success."""

import atexit
import gc
import shutil
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

import click

from ukdemog.building import stamp
from ukdemog.building.project import find_project
from ukdemog.building.reading_ahead import reading_ahead
from ukdemog.building.request import Request, make_request
from ukdemog.building.scratch import one_build_at_a_time, scratch_copy
from ukdemog.building.summary import summarise
from ukdemog.warehouse import warehouse_path


def build_safely(
    data_dir: str | None,
    dbt_vars: str | None,
    dbt_arguments: Sequence[str],
    *,
    demo: bool = False,
    full: bool = False,
    verbose: bool = False,
) -> None:
    project = find_project(dbt_arguments)
    warehouse = warehouse_path()
    if threading.current_thread() is threading.main_thread():
        # Leaving by an exception stops dbt and removes the copy.
        signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    with one_build_at_a_time(warehouse):
        request = make_request(project, warehouse, data_dir, dbt_vars, dbt_arguments, demo=demo)
        for line in request.announcements:
            click.echo(line)
        started, now = datetime.now(UTC), stamp.take(request)
        if not full and stamp.is_current(warehouse, now):
            click.echo(summarise(warehouse, started, warehouse))
            return
        if is_cold := full or "--full-refresh" in dbt_arguments or not warehouse.exists():
            shutil.rmtree(project.cache, ignore_errors=True)
        with reading_ahead(request, is_wanted=is_cold) as stop, _rare_garbage_collection():
            click.echo(_build(request, warehouse, now, stop, full=full, verbose=verbose))


def _build(
    request: Request,
    warehouse: Path,
    now: str | None,
    once_parsed: Callable[[], None],
    *,
    full: bool,
    verbose: bool,
) -> str:
    # dbt takes seconds to import, which a build with nothing to do is spared.
    from ukdemog.building.dbt_session import DbtSession
    from ukdemog.building.run import run_build

    started, is_first = datetime.now(UTC), not warehouse.exists()
    dbt = DbtSession(request, warehouse, verbose=verbose)
    with scratch_copy(warehouse, keep=not dbt.is_dry_run) as scratch:
        with dbt.working_on(scratch):
            once_parsed()
            is_repeatable = run_build(dbt, scratch, full=full, is_first=is_first)
        if dbt.is_dry_run:
            return f"The dry run passed. {warehouse} is as it was. The full log is {dbt.log}."
        if is_repeatable and not dbt.warnings and now and now == stamp.take(request):
            stamp.keep(scratch, now)
        summary = summarise(scratch, started, warehouse, warnings=dbt.warnings, log=dbt.log)
    dbt.publish_results()
    return summary


@contextmanager
def _rare_garbage_collection() -> Iterator[None]:
    """dbt makes objects by the million, and Python would keep searching them for cycles."""
    usual = gc.get_threshold()
    # Its last searches, as the process ends, would take over a second.
    atexit.register(gc.freeze)
    gc.set_threshold(200_000, 20, 20)
    try:
        yield
    finally:
        gc.set_threshold(*usual)
