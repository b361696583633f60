"""Excel workbooks, in which text is never a formula and nothing is cut."""

import math
import tempfile
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path, PurePosixPath
from typing import Any

import xlsxwriter
from duckdb import DuckDBPyConnection
from xlsxwriter.exceptions import FileCreateError

from ukdemog.errors import UkdemogError
from ukdemog.export import sql
from ukdemog.export.contents import Table

MOST_ROWS = 1_048_575  # The header takes the other one.
_MOST_COLUMNS = 16_384
_MOST_CHARACTERS = 32_767
_MOST_DIGITS = 15
_LONGEST_SHEET_NAME = 31
_FIRST_SAFE_YEAR = 1901  # Excel has no dates before 1900, and takes that for a leap year.
_TIMESTAMPS = {"timestamp", "timestamp_s", "timestamp_ms", "timestamp_ns"}
_NOT_TEXT = {*sql.NUMBERS, *_TIMESTAMPS, "boolean", "date"}


class TooManyRows(UkdemogError):
    """Some of them might fit."""


def refuse_unless_it_fits(connection: DuckDBPyConnection, table: Table) -> None:
    def limit(count: int, most: int, what: str) -> None:
        if count > most:
            raise UkdemogError(
                f"{table.stem} does not fit in Excel: it has {count:,} {what}, and the limit is "
                f"{most:,}. Export it as csv or parquet."
            )

    types = sql.column_types(connection, table.query)
    limit(len(types), _MOST_COLUMNS, "columns")
    # Some views have billions of rows, which must be neither sorted nor counted.
    rows = table.query.removesuffix(" order by all")
    if sql.values(connection, f"select 1 from ({rows}) limit 1 offset {MOST_ROWS}"):
        raise TooManyRows(
            f"{table.stem} does not fit in Excel: it has {MOST_ROWS + 1:,} rows or more, and the "
            f"limit is {MOST_ROWS:,}. Export it as csv or parquet."
        )
    limit(max(map(_excel_length, types)), _MOST_CHARACTERS, "characters in a header")
    for name in (name for name, kind in types.items() if kind not in _NOT_TEXT):
        text = f"cast({sql.identifier(name)} as varchar)"
        long = f"select {text} from ({table.query}) where strlen({text}) > {_MOST_CHARACTERS}"
        longest = max(map(_excel_length, sql.values(connection, long)), default=0)
        limit(longest, _MOST_CHARACTERS, f"characters in a cell of column '{name}'")


def write(connection: DuckDBPyConnection, table: Table, path: Path) -> None:
    types = sql.column_types(connection, table.query)
    columns = ", ".join(
        sql.identifier(name) if kind in _NOT_TEXT else f"cast({sql.identifier(name)} as varchar)"
        for name, kind in types.items()
    )
    result = connection.execute(f"select {columns} from ({table.query})")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        workbook = xlsxwriter.Workbook(path, options)
        sheet = _Sheet(workbook, table.sheet or PurePosixPath(table.stem).name, list(types))
        while rows := result.fetchmany(2048):
            for row in rows:
                sheet.append(row)
        try:
            workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None  # The OSError that it wraps.


def _excel_length(text: str) -> int:
    """Excel counts UTF-16 units, so an emoji is two."""
    return len(text.encode("utf-16-le")) // 2


class _Sheet:
    """Chooses each cell's type itself, because xlsxwriter's guesses make formulas and links."""

    def __init__(self, workbook: xlsxwriter.Workbook, name: str, headers: list[str]) -> None:
        self._sheet = workbook.add_worksheet(name[:_LONGEST_SHEET_NAME])
        self._date_formats = {
            date: workbook.add_format({"num_format": "yyyy-mm-dd"}),
            datetime: workbook.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"}),
        }
        self._row = 0
        # Excel shows a date as #### in a column of the default width.
        self._sheet.set_column(0, len(headers) - 1, 19)
        self._sheet.freeze_panes(1, 0)
        self.append(tuple(headers))

    def append(self, values: tuple[object, ...]) -> None:
        for column, value in enumerate(values):
            if value is None or (isinstance(value, float) and math.isnan(value)):
                continue
            if isinstance(value, bool):
                self._sheet.write_boolean(self._row, column, value)
            elif _is_excel_number(value):
                self._sheet.write_number(self._row, column, value)
            elif isinstance(value, date) and value.year >= _FIRST_SAFE_YEAR:
                self._sheet.write_datetime(
                    self._row, column, value, self._date_formats[type(value)]
                )
            else:
                write_text(self._sheet, self._row, column, str(value))
        self._row += 1


def write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # xlsxwriter takes such text for its own markup, unless it comes in pieces.
        pieces = [text[0], text[1], text[2:], *([style] if style else [])]
        failure = sheet.write_rich_string(row, column, *pieces)
    else:
        failure = sheet.write_string(row, column, text, style)
    if failure:
        raise UkdemogError(
            f"Excel cannot hold the text in row {row + 1}, column {column + 1}. Export it as csv "
            "or parquet."
        )


def _is_excel_number(value: object) -> bool:
    """Excel would turn the last digits of a long id into zeros."""
    if isinstance(value, float):
        return math.isfinite(value)
    if isinstance(value, int):
        return len(str(abs(value))) <= _MOST_DIGITS
    return isinstance(value, Decimal) and Decimal(f"{value:.{_MOST_DIGITS}g}") == value
