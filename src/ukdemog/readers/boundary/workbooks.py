"""Excel workbooks: xlsx, xls and SpreadsheetML."""

import io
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
            entries = zipfile.ZipFile(io.BytesIO(data)).infolist()
            limits.check_unpacked_size(path, sum(entry.file_size for entry in entries))
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return [GridSheet(name, partial(load, name)) for name in workbook.sheet_names]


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
            rows.append(cells)
    except ValueError as error:
        raise _damaged(path, error) from None
    width = max(map(len, rows), default=0)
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
