"""Telling a file's format from its content, since names often lie."""

from collections.abc import Callable, Sequence

from ukdemog.errors import InputError
from ukdemog.readers.boundary import limits
from ukdemog.readers.boundary.delimited import DELIMITERS, DelimitedSheet
from ukdemog.readers.boundary.files import InputFile
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.text import to_utf8
from ukdemog.readers.boundary.typed import parquet_sheet, rds_sheet
from ukdemog.readers.boundary.workbooks import excel_sheets, spreadsheetml_sheets


def is_web_page(start: bytes) -> bool:
    opening = start[:1024].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    return opening.startswith(b"<") and any(
        tag in opening for tag in (b"<!doctype html", b"<html", b"<head>", b"<body")
    )


def open_sheets(file: InputFile, warn: Callable[[str], None]) -> Sequence[Sheet]:
    data = file.read()
    if not data or data.isspace():
        raise InputError(f"{file.path}: the file is empty.")
    if is_web_page(data):
        raise InputError(f"{file.path}: this is a web page, not data. Download it again.")
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return excel_sheets(file.path, data)
    if data.startswith(b"PAR1") or file.suffix == ".parquet":
        return [parquet_sheet(file.path, data)]
    if file.suffix == ".rds":
        return [rds_sheet(file.path, data)]
    data, assumed_cp1252 = to_utf8(file.path, data)
    if assumed_cp1252:
        warn(f"{file.path}: not UTF-8, so read in the Windows-1252 encoding. Check any accents.")
    if data[:1024].lstrip().startswith((b"<?xml", b"<Workbook")):
        return spreadsheetml_sheets(file.path, data.lstrip())
    limits.check_rows(file.path, max(data.count(b"\n"), data.count(b"\r")))
    return [DelimitedSheet(file.path, data, delimiter) for delimiter in DELIMITERS]
