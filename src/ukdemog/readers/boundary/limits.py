"""Size limits, well above ten times England's files."""

from ukdemog.errors import InputError

MAX_FILE_BYTES = 2 * 1024**3
MAX_UNPACKED_BYTES = 4 * 1024**3
MAX_ROWS = 60_000_000


def check_file_size(path: str, size: int) -> None:
    _check(path, size, MAX_FILE_BYTES, "bytes")


def check_unpacked_size(path: str, size: int) -> None:
    _check(path, size, MAX_UNPACKED_BYTES, "bytes when unpacked")


def check_rows(path: str, rows: int) -> None:
    _check(path, rows, MAX_ROWS, "rows")


def _check(path: str, amount: int, limit: int, unit: str) -> None:
    if amount > limit:
        raise InputError(f"{path}: too large, at {amount:,} {unit}; the limit is {limit:,}.")
