"""Workbooks: xlsx, xls, ods and SpreadsheetML."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any
from xml.etree.ElementTree import Element

from defusedxml import DefusedXmlException, ElementTree
from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from ukdemog.errors import InputError
from ukdemog.readers.boundary import limits
from ukdemog.readers.boundary.files import ZIP_ERRORS
from ukdemog.readers.boundary.sheet import GridSheet

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
_EXCEL_ROWS, _EXCEL_COLUMNS = 1_048_576, 16_384
_DIMENSION = re.compile(rb'<dimension ref="\w+:([A-Z]{1,3})(\d{1,7})"')
_FILLED_CELL = re.compile(rb'<c r="([A-Z]{1,3})(\d{1,7})"[^>/]*>')


@dataclass
class _Rows:
    """A sheet's rows from cell A1, made into Python objects only as they are needed."""

    sheet: CalamineSheet

    def __iter__(self) -> Iterator[list[Any]]:
        if self.sheet.start is None:
            return iter(())
        margin: list[Any] = [""] * self.sheet.start[1]
        rows = self.sheet.iter_rows()
        return (margin + row for row in rows) if margin else rows


def excel_sheets(path: str, data: bytes) -> list[GridSheet]:
    def load(name: str) -> _Rows:
        with _refusing_damage(path):
            return _Rows(workbook.get_sheet_by_name(name))

    with _refusing_damage(path):
        if data.startswith(b"PK"):
            _check_archive(path, zipfile.ZipFile(io.BytesIO(data)))
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return [GridSheet(name, partial(load, name)) for name in workbook.sheet_names]


def _check_archive(path: str, archive: zipfile.ZipFile) -> None:
    """calamine fills in every cell up to the furthest, so one stray value can exhaust memory."""
    limits.check_unpacked_size(path, sum(entry.file_size for entry in archive.infolist()))
    for name in archive.namelist():
        if name == "content.xml":  # All of an ods file's sheets, which calamine loads at once.
            limits.check_ods_size(path, archive.getinfo(name).file_size)
        if not re.fullmatch(r"xl/worksheets/[^/]+\.xml", name):
            continue
        with archive.open(name) as sheet:
            rows, columns = _extent(_DIMENSION.findall(sheet.read(4096)))
        # The stated size counts cells that are only formatted, which calamine leaves out.
        if rows * columns > limits.MAX_SHEET_CELLS:
            limits.check_sheet(path, *_extent(_FILLED_CELL.findall(archive.read(name))))


def _extent(cells: list[tuple[bytes, bytes]]) -> tuple[int, int]:
    letters = max((column for column, _ in cells), key=lambda text: (len(text), text), default=b"")
    columns = sum(26**place * (letter - 64) for place, letter in enumerate(reversed(letters)))
    return max((int(row) for _, row in cells), default=0), columns


def spreadsheetml_sheets(path: str, data: bytes) -> list[GridSheet]:
    try:
        root = ElementTree.fromstring(data.decode())
    except (ElementTree.ParseError, DefusedXmlException) as error:
        raise _damaged(path, error) from None
    if root.tag != f"{_SS}Workbook":
        raise InputError(f"{path}: this XML is not an Excel workbook.")
    return [
        GridSheet(sheet.get(f"{_SS}Name", ""), partial(_xml_rows, path, sheet))
        for sheet in root.iter(f"{_SS}Worksheet")
    ]


def _xml_rows(path: str, sheet: Element) -> list[list[Any]]:
    rows: list[list[Any]] = []
    try:
        for row in sheet.iter(f"{_SS}Row"):
            rows.extend([] for _ in range(_skipped(row, len(rows), _EXCEL_ROWS)))
            cells: list[Any] = []
            for cell in row.iter(f"{_SS}Cell"):
                cells.extend([""] * _skipped(cell, len(cells), _EXCEL_COLUMNS))
                cells.append(_xml_value(cell))
                cells.extend([""] * min(int(cell.get(f"{_SS}MergeAcross", 0)), _EXCEL_COLUMNS))
                limits.check_sheet(path, len(rows) + 1, len(cells))
            rows.append(cells)
    except ValueError as error:
        raise _damaged(path, error) from None
    width = max(map(len, rows), default=0)
    limits.check_sheet(path, len(rows), width)
    return [row + [""] * (width - len(row)) for row in rows]


def _skipped(element: Element, seen: int, most: int) -> int:
    """SpreadsheetML leaves out empty rows and cells, and numbers the next one."""
    return min(int(element.get(f"{_SS}Index", seen + 1)), most) - seen - 1


def _xml_value(cell: Element) -> str | float:
    data = cell.find(f"{_SS}Data")
    if data is None:
        return ""
    text = "".join(data.itertext())
    if data.get(f"{_SS}Type") == "DateTime":
        return text.removesuffix("T00:00:00.000")
    return float(text) if data.get(f"{_SS}Type") == "Number" and text.strip() else text


@contextmanager
def _refusing_damage(path: str) -> Iterator[None]:
    try:
        yield
    except BaseException as error:
        # calamine panics on some truncated xls files, and a panic is not an Exception.
        is_panic = type(error).__name__ == "PanicException"
        if is_panic or isinstance(error, (CalamineError, OSError, *ZIP_ERRORS)):
            raise _damaged(path, error) from None
        raise


def _damaged(path: str, error: BaseException) -> InputError:
    return InputError(f"{path}: the workbook is truncated, damaged or has a password ({error}).")
