"""A user's data folder: its files, their tables, and a record of what was read."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary.files import InputFile, find_files
from ukdemog.readers.boundary.formats import open_sheets
from ukdemog.readers.boundary.layout import Layout, find_header, place_of
from ukdemog.readers.boundary.margins import data_rows
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.table import Table
from ukdemog.readers.boundary.text import fold, identifier
from ukdemog.readers.boundary.typed import TypedSheet


class Note(NamedTuple):
    level: str
    message: str


@dataclass
class InputFolder:
    root: Path
    notes: list[Note] = field(default_factory=list)
    rows_read: dict[InputFile, int] = field(default_factory=dict)

    def warn(self, message: str) -> None:
        self.notes.append(Note("warning", message))

    def inform(self, message: str) -> None:
        self.notes.append(Note("info", message))

    def files(self, subfolder: str, pattern: str = "") -> list[InputFile]:
        """The tables in a sub-folder whose names, as identifiers, match the pattern."""
        found: list[InputFile] = []
        for directory in sorted(self.root.iterdir()):
            if directory.is_dir() and fold(directory.name) == subfolder:
                tables, unreadable = find_files(self.root, directory)
                if unreadable:
                    raise InputError(
                        f"{unreadable[0]}: this format is not read here. Unpack it or save it as "
                        "CSV, xlsx or Parquet, and remove the original."
                    )
                found += tables
        return [file for file in found if re.search(pattern, file.stem)]

    def single(self, files: Sequence[InputFile], what: str) -> InputFile:
        """The one edition of an input. Identical copies count as one."""
        if len({file.sha256 for file in files}) > 1:
            paths = listing(file.path for file in files)
            raise InputError(f"{paths}: more than one edition of {what}. Keep one.")
        for copy in files[1:]:
            self.inform(f"{copy.path}: skipped, as it is identical to {files[0].path}.")
        return files[0]

    def sheets(self, file: InputFile) -> Sequence[Sheet]:
        return open_sheets(file, self.warn)

    def table(
        self,
        file: InputFile,
        layout: Layout,
        sheets: Sequence[Sheet] | None = None,
        *,
        may_be_empty: bool = False,
    ) -> Table:
        """The table with this layout, from the given sheets or any of the file's."""
        sheet, header_index = find_header(file.path, sheets or self.sheets(file), layout)
        place = place_of(file.path, sheet)
        *above_header, headers = sheet.head()[: header_index + 1]
        body = sheet.body(header_index)
        rows, footer = data_rows(body)
        if footer:
            self.inform(f"{place}: skipped as footnotes or totals: row {listing(footer)}.")
        if not len(rows) and not may_be_empty:
            raise InputError(f"{place}: there are no rows below the header.")
        row_numbers = body.row_numbers[rows]
        for row in row_numbers if body.ragged else []:
            if row in body.ragged:
                raise InputError(
                    f"{place}, row {row}: has {body.ragged[row]} fields where the header has "
                    f"{len(headers)}. The file is truncated, or a value needs quotation marks."
                )
        whole = len(rows) == len(body.row_numbers)
        columns = body.columns if whole else [column.take(rows) for column in body.columns]
        positions = _positions(place, layout, headers)
        self.rows_read[file] = self.rows_read.get(file, 0) + len(rows)
        return Table(
            place,
            above_header,
            headers,
            positions,
            columns,
            row_numbers,
            sheet.delimiter,
            has_stored_types=isinstance(sheet, TypedSheet),
        )


def sheets_named(file: InputFile, sheets: Sequence[Sheet], pattern: str) -> list[Sheet]:
    """The sheets whose names match. A CSV or Parquet file is one sheet, named as the file is."""
    return [sheet for sheet in sheets if re.search(pattern, identifier(sheet.name or file.stem))]


def _positions(place: str, layout: Layout, headers: list[str]) -> dict[str, int]:
    names = [identifier(header) for header in headers]
    positions = {}
    for name in (*layout.required, *layout.optional):
        found = layout.matches(name, names)
        if len(found) > 1 and not layout.repeats_columns:
            rivals = listing(f"'{headers[position]}'" for position in found)
            raise InputError(f"{place}: columns {rivals} could each be {name}. Keep one.")
        if found:
            positions[name] = found[0]
    return positions
