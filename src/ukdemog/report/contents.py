"""Deciding which sections a warehouse can fill, and gathering their figures."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

import duckdb

from ukdemog.errors import UkdemogError
from ukdemog.report.sections import (
    backtest,
    births,
    flows,
    health,
    inputs,
    pyramid,
    variants,
    weights,
)
from ukdemog.report.source import Source
from ukdemog.warehouse import marts, open_warehouse

SECTIONS: list[tuple[str, str, Callable[[Source], dict[str, Any] | None]]] = [
    ("pyramid", "Population by age and sex", pyramid.read),
    ("variants", "Districts and hospitals", variants.read),
    ("flows", "Migration flows", flows.read),
    ("health", "Health-status age", health.read),
    ("weights", "Survey weights", weights.read),
    ("births", "Births nowcast", births.read),
    ("backtest", "Accuracy of the nowcast", backtest.read),
    ("inputs", "Input files", inputs.read),
]


@dataclass(frozen=True)
class Section:
    name: str
    title: str
    data: dict[str, Any]
    marts: list[str]
    is_demo: bool


@dataclass(frozen=True)
class Contents:
    sections: list[Section]
    stale_marts: list[str]
    built_on: date | None


def read_contents(warehouse: Path) -> Contents:
    with open_warehouse(warehouse) as connection:
        connection.execute("set enable_progress_bar = false")
        try:
            return _gather(connection)
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise UkdemogError(
                f"The tables in {warehouse} are not as the report expects. Run `ukdemog build`. "
                f"DuckDB said: {str(error).splitlines()[0]}"
            ) from None


def _gather(connection: duckdb.DuckDBPyConnection) -> Contents:
    built = marts(connection)
    sections = []
    stale: set[str] = set()
    for name, title, read in SECTIONS:
        source = Source(connection, built)
        if data := read(source):
            used = sorted(mart.name for mart in source.used)
            is_demo = any(mart.is_demo for mart in source.used)
            sections.append(Section(name, title, data, used, is_demo))
        stale |= source.stale
    [(built_on,)] = connection.execute(
        "select max(built_at)::date from ukdemog_audit.model_status where is_mart"
    ).fetchall()
    return Contents(sections, sorted(stale), built_on)
