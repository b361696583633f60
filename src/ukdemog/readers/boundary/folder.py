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
from ukdemog.readers.boundary.numbers import looks_numeric
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.table import Table
from ukdemog.readers.boundary.text import fold, identifier
from ukdemog.readers.boundary.typed import TypedSheet
from ukdemog.readers.boundary.usual_names import MAY_BE_PERCENTAGES


class Note(NamedTuple):
    level: str
    message: str


@dataclass
class InputFolder:
    root: Path
    notes: list[Note] = field(default_factory=list)
    rows_read: dict[InputFile, int] = field(default_factory=dict)
    cache: Path | None = None
    """Where `read_separately` keeps what it has read, for the next build."""
    waiting: set[str] | None = None
    """The files that wait for a download that failed, once the catalogue has worked them out."""

    def warn(self, message: str) -> None:
        self.notes.append(Note("warning", message))

    def inform(self, message: str) -> None:
        self.notes.append(Note("info", message))

    def contents(self, subfolder: str) -> list[InputFile]:
        """Every file in a sub-folder that is not plainly a document."""
        found = [path for path in sorted(self.root.iterdir()) if subfolder_name(path) == subfolder]
        return [file for path in found if path.is_dir() for file in find_files(self.root, path)]

    def files(self, subfolder: str, pattern: str = "") -> list[InputFile]:
        """The tables in a sub-folder whose names, as identifiers, match the pattern."""
        contents = self.contents(subfolder)
        refuse_unreadable(contents)
        return [file for file in contents if re.search(pattern, file.stem) and file.is_table]

    def single(self, files: Sequence[InputFile], what: str) -> InputFile:
        """The one edition of an input. Identical copies count as one."""
        if len(files) > 1 and len({file.sha256 for file in files}) > 1:
            paths = listing(file.path for file in files)
            raise InputError(f"{paths}: more than one edition of {what}. Keep one.")
        for copy in files[1:]:
            self.inform(f"{copy.path}: skipped, as it is identical to {files[0].path}.")
        return files[0]

    def sheets(self, file: InputFile, *, has_untidy_margins: bool = False) -> Sequence[Sheet]:
        return open_sheets(file, self.warn, may_end_in_mid_line=has_untidy_margins)

    def table(
        self,
        file: InputFile,
        layout: Layout,
        sheets: Sequence[Sheet] | None = None,
        *,
        may_be_empty: bool = False,
        has_untidy_margins: bool = False,
    ) -> Table:
        """The table with this layout, from the given sheets or any of the file's.

        Untidy margins need no remark where the reader picks out its rows and checks them.
        """
        sheets = sheets or self.sheets(file, has_untidy_margins=has_untidy_margins)
        sheet, header_index = find_header(file.path, sheets, layout)
        place = place_of(file.path, sheet)
        *above_header, headers = sheet.head()[: header_index + 1]
        body = sheet.body(header_index)
        rows, footer = data_rows(body, sum(bool(header.strip()) for header in headers))
        if footer and not has_untidy_margins:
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
        table = Table(
            place,
            above_header,
            headers,
            positions,
            columns,
            row_numbers,
            sheet.delimiter,
            has_stored_types=isinstance(sheet, TypedSheet),
        )
        if not has_untidy_margins:
            self._warn_of_lost_columns(table, layout)
        return table

    def _warn_of_lost_columns(self, table: Table, layout: Layout) -> None:
        """A damaged or misspelt heading, or a number split at its comma, must not pass unseen."""
        years = list(table.year_columns().values()) if layout.has_year_columns else []
        for position, header in enumerate(table.headers):
            if position in (*years, *table.positions.values()):
                continue
            if layout.also_reads and re.fullmatch(layout.also_reads, table.names[position]):
                continue
            column = table.column(position)
            if years and position >= min(years) - 1 and looks_numeric(column.text_at(0)):
                problem = f"has numbers, but its heading '{header}' is not a year"
            elif position and not header.strip() and not column.blanks().all():
                row = table.row_numbers[column.blanks().argmin()]
                problem = f"has no heading, but a value in row {row}"
            elif layout.is_typed and header.strip():
                known = ", ".join([*layout.required, *layout.optional])
                self.warn(f"{table.place}: column '{header}' is ignored. Those read are {known}.")
                continue
            else:
                continue  # R and pandas write row numbers first, with no heading.
            self.warn(f"{table.place}: column {position + 1} {problem}.")


def refuse_unreadable(files: Sequence[InputFile]) -> None:
    for file in files:
        if file.is_unreadable_table:
            raise InputError(
                f"{file.path}: this format is not read here. Unpack it or save it as CSV, "
                "xlsx or Parquet, and remove the original."
            )


def subfolder_name(path: Path) -> str:
    """`Life tables` is `life_tables`, but `_snpp` has been put aside."""
    return re.sub(r"[ -]", "_", fold(path.name))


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
        if not found:
            continue
        positions[name] = found[0]
        if layout.is_typed and "%" in fold(headers[found[0]]) and name not in MAY_BE_PERCENTAGES:
            raise InputError(
                f"{place}: column '{headers[found[0]]}' is headed as a percentage, and {name} is "
                f"not read as one. Give plain numbers, under the heading {name}."
            )
    return positions
