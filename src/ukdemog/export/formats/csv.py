"""CSV that a spreadsheet can open without running any of it."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from ukdemog.export import sql
from ukdemog.export.contents import Table

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write(connection: DuckDBPyConnection, table: Table, path: Path) -> None:
    columns = ", ".join(
        f"{_cell(sql.identifier(name), kind)} as {sql.identifier(as_text(name))}"
        for name, kind in sql.column_types(connection, table.query).items()
    )
    connection.execute(
        f"copy (select {columns} from ({table.query})) to {sql.literal(str(path))} "
        "(format csv, header true, use_tmp_file false)"
    )


def as_text(text: str) -> str:
    """With an apostrophe in front, where a spreadsheet would take it for a formula."""
    return f"'{text}" if text.startswith(_FORMULA_STARTS) else text


def _cell(column: str, kind: str) -> str:
    if kind in sql.FLOATS:
        return f"if(isnan({column}), null, {column})"
    if kind in sql.NUMBERS:
        return column
    text = f"cast({column} as varchar)"
    starts = ", ".join(str(ord(start)) for start in _FORMULA_STARTS)
    return f"if(unicode({text}) in ({starts}), '''' || {text}, {text})"
