"""What a Python model is given, and how it fails."""

import functools
import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, ParamSpec, Protocol, TypeAlias, cast

import pyarrow as pa
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from ukdemog.errors import UkdemogError
from ukdemog.version import OTHER_RELEASE, PROJECT_FORMAT

P = ParamSpec("P")
Session: TypeAlias = DuckDBPyConnection
Table: TypeAlias = pa.Table


class Dbt(Protocol):
    config: Mapping[str, Any]

    def ref(self, model: str) -> DuckDBPyRelation: ...


def project_vars(session: Session, meta: Mapping[str, Any] | None = None) -> dict[str, Any]:
    """dbt gives Python models no vars, so a hook leaves them in the warehouse.

    Given a model's `config.meta`, only the vars that it declares, as those decide when it is stale.
    """
    [row] = session.sql("from ukdemog_audit.current_vars").to_arrow_table().to_pylist()
    if row.get("project_format") != PROJECT_FORMAT:
        raise Refused(OTHER_RELEASE)
    values = json.loads(row["vars"])
    return {name: values[name] for name in (values if meta is None else meta.get("vars", ()))}


def data_folder(session: Session) -> Path | None:
    """The folder that this run reads, or None for the demo."""
    data_dir = project_vars(session)["data_dir"]
    return None if data_dir is None else Path(str(data_dir)).expanduser().resolve()


class Refused(Exception):
    """dbt prints the traceback of whatever a model raises, so this one shows none."""

    @property
    def __traceback__(self) -> None:  # type: ignore[override]
        return None


def plain_errors(function: Callable[P, Table]) -> Callable[P, Table]:
    """Show errors that are the user's to fix as their message alone."""

    @functools.wraps(function)
    def wrapper(*args: P.args, **kwargs: P.kwargs) -> Table:
        try:
            return function(*args, **kwargs)
        except UkdemogError as error:
            sessions = [each for each in args if hasattr(each, "execute")]
            folder = data_folder(cast(Session, sessions[0])) if sessions else None
            where = f"In the data folder {folder}: " if folder else ""
            raise Refused(
                str(error) if f"'{folder}'" in str(error) else where + str(error)
            ) from None

    return wrapper
