"""Size limits, well above ten times England's files."""

from ukdemog.errors import InputError

MAX_FILE_BYTES = 2 * 1024**3
MAX_UNPACKED_BYTES = 4 * 1024**3
MAX_ODS_BYTES = 2 * 1024**3
MAX_ROWS = 60_000_000
MAX_CELLS = 1_000_000_000
MAX_SHEET_CELLS = 200_000_000
MAX_EXPANSION, ALWAYS_UNPACKED_BYTES = 2_000, 64 * 1024**2
MAX_NESTING = 50
MAX_OBJECTS = 200_000
ALWAYS_IMPLIED_VALUES = 1_000_000


def check_file_size(path: str, size: int) -> None:
    _check(path, size, MAX_FILE_BYTES, "bytes")


def check_unpacked_size(path: str, size: int) -> None:
    _check(path, size, MAX_UNPACKED_BYTES, "bytes when unpacked")


def check_ods_size(path: str, size: int) -> None:
    _check(path, size, MAX_ODS_BYTES, "bytes of sheets when unpacked")


def check_rows(path: str, rows: int) -> None:
    _check(path, rows, MAX_ROWS, "rows")


def check_cells(path: str, cells: int) -> None:
    _check(path, cells, MAX_CELLS, "cells")


def check_sheet(path: str, rows: int, columns: int) -> None:
    unit = "cells from A1 to a sheet's furthest value"
    _check(path, rows * columns, MAX_SHEET_CELLS, unit)


def check_expansion(path: str, packed: int, unpacked: int) -> None:
    limit = min(max(MAX_EXPANSION * packed, ALWAYS_UNPACKED_BYTES), MAX_UNPACKED_BYTES)
    _check(path, unpacked, limit, "bytes when unpacked")


def check_structure(path: str, depth: int, objects: int) -> None:
    _check(path, depth, MAX_NESTING, "levels of nesting")
    _check(path, objects, MAX_OBJECTS, "objects")


def check_implied_values(path: str, size: int, values: int) -> None:
    _check(path, values, ALWAYS_IMPLIED_VALUES + size, "values in sequences such as 1:n")


def _check(path: str, amount: int, limit: int, unit: str) -> None:
    if amount > limit:
        raise InputError(f"{path}: too large, at {amount:,} {unit}; the limit is {limit:,}.")
