"""What a Python model is given, and how it fails."""

import functools
import json
from collections.abc import Callable
from typing import Any, ParamSpec, Protocol, TypeAlias

import pyarrow as pa
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from ukdemog.errors import UkdemogError

P = ParamSpec("P")
Session: TypeAlias = DuckDBPyConnection
Table: TypeAlias = pa.Table


class Dbt(Protocol):
    def ref(self, model: str) -> DuckDBPyRelation: ...


def project_vars(session: Session) -> dict[str, Any]:
    """dbt gives Python models no vars, so a hook leaves them in the warehouse."""
    [(text,)] = session.execute("select vars from ukdemog_audit.current_vars").fetchall()
    return dict(json.loads(text))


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
            raise Refused(str(error)) from None

    return wrapper
