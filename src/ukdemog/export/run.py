"""Carrying out an export: plan every file, check them all, and only then write."""

import os
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import duckdb

from ukdemog.errors import UkdemogError, listing
from ukdemog.export import filters
from ukdemog.export.contents import Content, Document, Table
from ukdemog.export.formats import csv, parquet, xlsx
from ukdemog.export.layouts import gla, myeb2, nhp, nhp_model
from ukdemog.export.own_tables import bring_into_reach, own_tables
from ukdemog.export.request import LAYOUTS, Request
from ukdemog.export.together import write_together
from ukdemog.source import Source
from ukdemog.warehouse import marts, open_warehouse

_WRITERS = {"csv": csv.write, "parquet": parquet.write, "xlsx": xlsx.write}
_BY_CATCHMENT = ("catchment_population", "catchment_births", "population_intervals")


@dataclass(frozen=True)
class Outcome:
    files: dict[str, list[Path]]
    """What was written for each name."""
    notices: list[str]


def what_there_is(warehouse: Path) -> str:
    with open_warehouse(warehouse) as connection:
        return _menu(marts(connection), own_tables(connection))


def export(warehouse: Path, request: Request) -> Outcome:
    with open_warehouse(warehouse) as connection:
        ours = marts(connection)
        others = [name for name in request.names if name not in {*ours, *LAYOUTS}]
        own = own_tables(connection) if others else {}
        if unknown := [name for name in others if name not in own]:
            raise UkdemogError(
                f"There is no mart or layout named {listing(unknown)}.\n\n{_menu(ours, own)}"
            )
        source = Source(connection, ours | {name: own[name].state for name in others})
        try:
            for name in others:
                bring_into_reach(connection, own[name])
                if not own[name].is_audited:
                    source.notify(f"{name} has no record of its build, so it may be stale.")
            plans = {name: _plan(source, name, request, name in others) for name in request.names}
            files = {
                path: (_format(name, request), content)
                for name, plan in plans.items()
                for path, content in plan.items()
            }
            for path, (file_format, content) in files.items():
                if os.path.exists(path) and path.samefile(warehouse):
                    raise UkdemogError(f"{path} is the warehouse itself. Choose another --output.")
                if file_format == "xlsx" and isinstance(content, Table):
                    _refuse_unless_it_fits(source, content, request)
            _refuse_strays(plans.get("nhp-model", ()))
            write_together({path: partial(_write, connection, *files[path]) for path in files})
        except duckdb.Error as error:
            raise UkdemogError(f"The export failed, and nothing was written: {error}") from None
    for name, plan in plans.items():
        if name in LAYOUTS:
            _mention_leftovers(source, request.destination.folder / name, plan)
    return Outcome({name: list(plan) for name, plan in plans.items()}, source.notices)


def _menu(mart_names: Iterable[str], own_names: Collection[str]) -> str:
    layouts = [f"  {name:11}{purpose}" for name, purpose in LAYOUTS.items()]
    lines = ["Layouts:", *layouts, "Marts:", *(f"  {name}" for name in mart_names)]
    if own_names:
        lines += ["Your own:", *(f"  {name}" for name in own_names)]
    return "\n".join(lines)


def _format(name: str, request: Request) -> str:
    return "parquet" if name == "nhp-model" else request.destination.file_format


def _plan(source: Source, name: str, request: Request, is_own: bool) -> dict[Path, Content]:
    folder, file_format = request.destination.folder, _format(name, request)
    if name in LAYOUTS:
        return {
            folder / name / _file_name(content, file_format): content
            for content in _layout(source, name, request)
        }
    source.has_rows(name, may_be_empty=True)
    rows = filters.picked(source, name, request)
    if not (sample := filters.sample(source, name, rows)):
        source.notify(f"{name} is empty, so its file has columns but no rows.")
    elif source.holds_an_index(name, sample):
        source.notify(f"in {name}, rows with is_index are not counts: use only their growth.")
    elif name in _BY_CATCHMENT:
        source.mention_weighted_means(name)
    if source.has_column(name, "adjusted_low") or (source.has_column(name, "low") and not is_own):
        source.notify(
            f"in {name}, the low and high figures hold the doubt about health alone. The full "
            "range is in demand_intervals."
        )
    table = Table(name, filters.query(source, name, request, rows))
    return {folder / (request.destination.file_name or _file_name(table, file_format)): table}


def _layout(source: Source, name: str, request: Request) -> Iterable[Content]:
    if name == "nhp-model":
        return nhp_model.contents(source, request.providers, request.start_years)
    if name == "nhp":
        return nhp.contents(source, request.providers, request.cap_age_90)
    return {"myeb2": myeb2.contents, "gla": gla.contents}[name](source)


def _file_name(content: Content, file_format: str) -> str:
    return content.path if isinstance(content, Document) else f"{content.stem}.{file_format}"


def _write(
    connection: duckdb.DuckDBPyConnection, file_format: str, content: Content, path: Path
) -> None:
    if isinstance(content, Document):
        path.write_text(content.text, encoding="utf-8")
        return
    try:
        # DuckDB would take some relative paths for addresses or home folders.
        _WRITERS[file_format](connection, content, path.absolute())
    except duckdb.IOException as error:
        # DuckDB buries a full disk in JSON about the temporary file.
        if code := re.search(r'"errno":"(\d+)"', str(error)):
            raise OSError(os.strerror(int(code[1]))) from None
        raise


def _refuse_unless_it_fits(source: Source, table: Table, request: Request) -> None:
    try:
        xlsx.refuse_unless_it_fits(source.connection, table)
    except xlsx.TooManyRows as error:
        is_mart = table.stem in source.marts
        if is_mart and (fit := filters.one_that_fits(source, table.stem, request, xlsx.MOST_ROWS)):
            raise UkdemogError(f"{error} Or take part of it: with {fit}, it fits.") from None
        raise


def _refuse_strays(paths: Iterable[Path]) -> None:
    """The New Hospital Programme's model reads every file in a provider's folder as one table."""
    found = (other for path in paths for other in path.parent.glob("[!._]*") if other != path)
    if strays := sorted(found):
        raise UkdemogError(
            f"Cannot export nhp-model, as that model would also read {listing(strays, 3)}. Move "
            "them away, or choose another --output."
        )


def _mention_leftovers(source: Source, folder: Path, written: Iterable[Path]) -> None:
    """They may be the user's own, so they stay, but they could pass for part of this export."""
    found = {path for path in folder.rglob("[!.]*") if os.path.isfile(path)}
    if others := sorted(path.relative_to(folder) for path in found.difference(written)):
        source.notify(f"{folder} also holds files that are not from this export: {listing(others)}")
