"""Table MYE2 of ONS's yearly workbooks: a sheet for each sex, and a column for each age."""

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.boundary.sheet import Sheet
from ukdemog.readers.boundary.text import fold
from ukdemog.readers.estimates.districts import district_rows, unpublished
from ukdemog.readers.mye import CODE_HEADINGS

_LAYOUT = Layout({"area_code": CODE_HEADINGS, "all_ages": []})
_AGES = range(91)
COMPONENTS_SHEET = r"(^|_)mye_?3[ab]?(_|$)"
_ROUNDING = len(_AGES) / 2


def read(
    folder: InputFolder, file: InputFile, sheets: Sequence[Sheet], sex: str
) -> pd.DataFrame | None:
    """One sex's rows, or None if the file has no such sheet."""
    named = sheets_named(file, sheets, rf"(^|_)mye_?2_({sex}s?|{sex[0]})(_|$)|^uk_{sex}s$")
    if not named:
        return None
    table = district_rows(folder.table(file, _LAYOUT, named))
    if (stated := set(re.findall(r"\b((?:fe)?male)s\b", _title(table)))) and sex not in stated:
        raise InputError(f"{table.place}: is named for {sex}s, but its title says otherwise.")
    return by_age(folder, table, sex, year_of(table, file))


def by_age(
    folder: InputFolder, table: Table, sex: str | pd.Categorical, year: ArrayLike
) -> pd.DataFrame:
    """A table of districts with a column for each age, as a row for each."""
    rows = table.frame(
        area_code=table.labels("area_code", labels.parse_gss_code),
        year=year,
        sex=frames.constant(sex, len(table)) if isinstance(sex, str) else sex,
    )
    columns = _age_columns(table)
    is_blank = np.all([np.isnan(table.numbers(at, required=False)) for at in columns], axis=0)
    is_published = ~unpublished(folder, table, rows, is_blank)
    table, rows = table.where(is_published), rows[is_published]
    people = np.column_stack([table.numbers(position) for position in columns])
    if "all_ages" in table:
        table.refuse(
            abs(people.sum(axis=1) - table.numbers("all_ages")) > _ROUNDING,
            "all_ages",
            "is not the sum of the row's ages",
        )
    cells = rows.take(np.repeat(np.arange(len(rows)), len(columns)))
    return cells.assign(age=np.tile(range(len(columns)), len(rows)), population=people.ravel())


def _age_columns(table: Table) -> list[int]:
    """The position of each age from 0, up to 90+ or a later top age."""
    bands: dict[int, labels.Ages] = {}
    for position, header in enumerate(table.headers):
        with suppress(ValueError):  # R writes the heading 5 as X5.
            bands[position] = labels.parse_ages(fold(header).replace("_", " ").removeprefix("x"))
    top = max((low for low, high in bands.values() if low == high), default=0) + 1
    positions: dict[int, int] = {}
    for position, (low, high) in bands.items():
        # Nomis offers bands such as 65+ beside the single ages.
        is_kept = low == high or (low >= top and high == labels.OPEN_ENDED)
        if is_kept and positions.setdefault(low, position) != position:
            raise InputError(f"{table.place}: two columns are headed {table.headers[position]}.")
    if missing := sorted({*_AGES, *range(max(positions, default=0))} - set(positions)):
        raise InputError(f"{table.place}: missing column: age {listing(missing)}.")
    return [positions[age] for age in sorted(positions)]


def _title(table: Table) -> str:
    return fold(" ".join(cell for row in table.above_header for cell in row))


def year_of(table: Table, file: InputFile, sheet_name: str = "") -> int:
    """A name such as `ukmidyearestimates20182019ladcodes` also holds the year of the boundaries."""
    for text in (_title(table), fold(sheet_name), file.stem):
        if len(years := set(re.findall(r"mid[-_ ]?((?:19|20)\d\d)(?!\d)", text))) == 1:
            return int(years.pop())
    raise InputError(
        f"{table.place}: does not show its year. Keep ONS's title above the table, or put the "
        "year in the file's name, as in mid-2022."
    )


def components_sheets(file: InputFile, sheets: Sequence[Sheet]) -> list[Sheet]:
    """Table MYE3, which a workbook of one sheet may have as its own name."""
    if len(sheets) == 1 and re.search(COMPONENTS_SHEET, file.stem):
        return list(sheets)
    return sheets_named(file, sheets, COMPONENTS_SHEET)
