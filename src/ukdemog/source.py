"""The warehouse as the report and exports read it, with a record of what they used."""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import duckdb

from ukdemog import warehouse
from ukdemog.errors import UkdemogError
from ukdemog.quoting import identifier
from ukdemog.warehouse import Mart, open_warehouse

Row = tuple[Any, ...]
_DEMO_NOTICE = "this is the demo's fictional data. Build with --data-dir to export your own."


class _Model(NamedTuple):
    schema: str
    is_stale: bool
    day: date
    vars: dict[str, str]


class Source:
    def __init__(
        self, connection: duckdb.DuckDBPyConnection, marts: Mapping[str, Mart] | None = None
    ) -> None:
        self.connection = connection
        self.marts = warehouse.marts(connection) if marts is None else marts
        self.notices: list[str] = []
        """What the user should be told about the marts that were read."""
        self.used: set[Mart] = set()
        self.stale: set[str] = set()

    def afresh(self) -> "Source":
        """The same warehouse, with nothing yet used."""
        return Source(self.connection, self.marts)

    def offers(self, name: str, *, may_be_empty: bool = False) -> bool:
        """Whether a mart is built, up to date and has rows. Ask before reading one.

        `may_be_empty` saves asking for a row, which makes a view of sums work them all out.
        """
        mart = self.marts.get(name)
        if mart is None:
            return False
        # A stale view may no longer run, so it is not even asked for a row.
        if mart.is_stale:
            self.stale.add(name)
            return False
        if not (
            may_be_empty
            or mart in self.used
            or self.rows(f"select 1 from {identifier(name)} limit 1")
        ):
            return False
        self.used.add(mart)
        return True

    def has_rows(self, name: str, *, may_be_empty: bool = False) -> bool:
        """As `offers`, but a stale mart is refused, and the demo gets a notice."""
        is_offered = self.offers(name, may_be_empty=may_be_empty)
        if name in self.stale:
            raise UkdemogError(
                f"{name} is stale: its inputs or vars have changed since it was built. Run "
                "`ukdemog build`, then export again."
            )
        if name in self.marts and self.marts[name].is_demo:
            self.notify(_DEMO_NOTICE)
        return is_offered

    def require(self, *names: str, layout: str, folders: str) -> None:
        for name in names:
            if name not in self.marts:
                raise UkdemogError(
                    f"Cannot export {layout}: {name} has not been built. Run `ukdemog build`."
                )
            if not self.has_rows(name):
                raise UkdemogError(
                    f"Cannot export {layout}: {name} is empty. It needs a build whose data folder "
                    f"has {folders}."
                )

    def notify(self, notice: str) -> None:
        if notice not in self.notices:
            self.notices.append(notice)

    def is_built(self, name: str) -> bool:
        """False after a narrow `--select`, or in a warehouse from an earlier release."""
        return name in self.marts

    def has_column(self, mart: str, column: str) -> bool:
        """A warehouse from an earlier release lacks the newer ones."""
        return column in self.columns(mart)

    def columns(self, mart: str) -> list[str]:
        return self.connection.sql(f"from {identifier(mart)}").columns

    def working_table(self, model: str) -> str | None:
        """The full name of a model that is not a mart, if it is built and up to date."""
        built = self._models.get(model)
        return f"{built.schema}.{model}" if built and not built.is_stale else None

    def rows(self, sql: str, *parameters: object) -> list[Row]:
        return self.connection.execute(sql, parameters).fetchall()

    def column(self, sql: str, *parameters: object) -> list[Any]:
        return [row[0] for row in self.rows(sql, *parameters)]

    def distinct(self, column: str, mart: str) -> list[str]:
        return self.column(f"select distinct {column} from {mart} order by 1")

    def years(self, relation: str) -> list[int]:
        return self.column(f"select distinct year from {relation} order by 1")

    def holds_an_index(self, name: str, among: str | None = None) -> bool:
        rows = f"({among})" if among else identifier(name)
        query = f"select 1 from {rows} where is_index limit 1"
        return self.has_column(name, "is_index") and bool(self.rows(query))

    def has_weighted_catchments(self) -> bool:
        """Under the default method a hospital's people and births are an index."""
        is_offered = self.offers("catchment_shares")
        return is_offered and self.distinct("method", "catchment_shares") == ["provider_share"]

    def mention_weighted_means(self, what: str) -> None:
        if self.has_rows("catchment_shares") and self.has_weighted_catchments():
            self.notify(
                f"in {what}, a hospital's figures are a weighted mean of districts and not a head "
                "count: use only their growth, or build with catchment_method district_share."
            )

    def twins(self) -> dict[str, str]:
        """Each what-if on ONS's baseline, with the same what-if on `updated`."""
        if not self.offers("variants"):
            return {}
        query = """
            select own.variant, twin.variant
            from variants as own
            inner join variants as twin on twin.variant = 'updated_' || own.variant
            where own.origin in ('derived', 'scenario') and twin.base_variant = 'updated'
        """
        return dict(self.rows(query))

    def jump_offs(self) -> dict[str, int]:
        """The last estimates that `updated` took in, by the first letter of a nation's codes."""
        table = self.working_table("int_updated__nations")
        return dict(self.rows(f"select country_code[1], jump_off from {table}")) if table else {}

    def boundary_suffix(self) -> str:
        """The boundary year as ONS's headers have it: the 23 of LAD23."""
        if (year := self.built_with("stg_district_overlaps", "boundary_year")) is None:
            raise UkdemogError("This warehouse records no boundary year. Run `ukdemog build`.")
        return str(year)[-2:]

    def built_with(self, model: str, var: str) -> str | None:
        """A var as it was when the model was built, which later commands may have changed."""
        return self._models[model].vars.get(var) if model in self._models else None

    def var_of_latest_build(self, var: str) -> str | None:
        return next((each.vars[var] for each in self._models.values() if var in each.vars), None)

    def interval_percent(self, model: str, var: str = "births_interval_level") -> float | None:
        level = self.built_with(model, var)
        return None if level is None else round(100 * float(level), 6)

    def population_interval_percent(self) -> float | None:
        return self.interval_percent("int_intervals__multiples", "population_interval_level")

    def built_on(self) -> date | None:
        return next((each.day for name, each in self._models.items() if name in self.marts), None)

    @cached_property
    def _models(self) -> dict[str, _Model]:
        """The latest first. The view is slow, so it is read once."""
        rows = self.rows(
            "select model, schema_name, is_stale, built_at::date, vars "
            "from ukdemog_audit.model_status order by built_at desc"
        )
        return {row[0]: _Model(row[1], row[2], row[3], json.loads(row[4] or "{}")) for row in rows}


@contextmanager
def open_source(warehouse: Path) -> Iterator[Source]:
    with open_warehouse(warehouse) as connection:
        connection.execute("set enable_progress_bar = false")
        try:
            yield Source(connection)
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise UkdemogError(
                f"The tables in {warehouse} are not as the report expects. Run `ukdemog build`. "
                f"DuckDB said: {str(error).splitlines()[0]}"
            ) from None
