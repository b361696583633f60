"""Telling a file's format from its content, since names often lie."""

from collections.abc import Callable, Sequence

from ukdemog.errors import InputError
from ukdemog.readers.boundary import limits
from ukdemog.readers.boundary.delimited import DELIMITERS, DelimitedSheet
from ukdemog.readers.boundary.files import InputFile
from ukdemog.readers.boundary.rds import read_rds
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.text import to_utf8
from ukdemog.readers.boundary.typed import TypedSheet, parquet_sheet
from ukdemog.readers.boundary.workbooks import excel_sheets, spreadsheetml_sheets


def is_web_page(start: bytes) -> bool:
    opening = start[:1024].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    return opening.startswith(b"<") and any(
        tag in opening for tag in (b"<!doctype html", b"<html", b"<head>", b"<body")
    )


def refuse_no_data(path: str, data: bytes) -> None:
    if not data or data.isspace():
        raise InputError(f"{path}: the file is empty.")
    if is_web_page(data):
        raise InputError(f"{path}: this is a web page, not data. Download it again.")


def open_sheets(
    file: InputFile, warn: Callable[[str], None], *, may_end_in_mid_line: bool = False
) -> Sequence[Sheet]:
    data = file.read()
    refuse_no_data(file.path, data)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return excel_sheets(file.path, data)
    if data.startswith(b"PAR1") or file.suffix == ".parquet":
        return [parquet_sheet(file.path, data)]
    if file.suffix == ".rds":
        return [TypedSheet(read_rds(file.path, data))]
    data, assumed_cp1252 = to_utf8(file.path, data)
    if assumed_cp1252:
        warn(f"{file.path}: not UTF-8, so read in the Windows-1252 encoding. Check any accents.")
    if data[:1024].lstrip().startswith((b"<?xml", b"<Workbook")):
        return spreadsheetml_sheets(file.path, data.lstrip())
    data = data.removesuffix(b"\x1a")  # The end-of-file mark of old Windows programs.
    lines = max(data.count(b"\n"), data.count(b"\r"))
    limits.check_rows(file.path, lines)
    if not data.endswith((b"\n", b"\r")):
        # A cut inside the last number leaves no other trace.
        lines += 1
        if not may_end_in_mid_line:
            warn(
                f"{file.path}, line {lines}: has no line break at its end, so the file may be "
                "truncated. If the line is whole, add one."
            )
    return [DelimitedSheet(file.path, data, lines, delimiter) for delimiter in DELIMITERS]
