"""NHS England's beds open overnight (KH03), a workbook for each quarter, and their series."""

import datetime as dt
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError
from ukdemog.readers.bed_series import is_series, read_series
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.boundary.separately import read_separately
from ukdemog.readers.boundary.text import fold, identifier
from ukdemog.readers.catalogue import INPUTS
from ukdemog.readers.providers import readable_name

_SECTORS = {"general_acute": ["general_and_acute"], "maternity": []}
_LAYOUT = Layout(
    {"year": [], "period": ["period_end"], "org_code": [], "org_name": [], **_SECTORS},
    repeats_columns=True,
)
_BLOCKS = {"beds_open": "available", "beds_occupied": "occupied"}
_QUARTERS = {"jun": 1, "sep": 2, "dec": 3, "mar": 4}
SCHEMA = pa.schema(
    dict.fromkeys(("provider_code", "provider_name"), pa.string())
    | {"year": pa.int32(), "quarter": pa.int32(), "sector": pa.string()}
    | dict.fromkeys(_BLOCKS, pa.float64())
    | {"place": pa.string()}
)


class _Edition(NamedTuple):
    path: str
    period: tuple[int, int]
    recency: tuple[dt.date, bool]
    beds: pa.Table


def read_beds(folder: InputFolder) -> pa.Table:
    """Mean daily beds. England's code is null, and `year` is when the financial year starts."""
    files = INPUTS["beds"].files(folder)
    groups = [[file] for file in files if not is_series(file)]
    editions = filter(None, read_separately(folder, _read_quarter, groups))
    latest: dict[tuple[int, int], _Edition] = {}
    for edition in sorted(editions, key=lambda edition: edition.recency, reverse=True):
        kept = latest.setdefault(edition.period, edition)
        if kept is edition:
            continue
        is_same = kept.beds.drop_columns("place") == edition.beds.drop_columns("place")
        if kept.recency == edition.recency and not is_same:
            raise InputError(
                f"{kept.path}, {edition.path}: these differ on one quarter's beds, and neither "
                "is dated as the later. Keep one."
            )
        folder.inform(f"{edition.path}: skipped, as {kept.path} repeats or revises it.")
    tables = [SCHEMA.empty_table(), *(latest[key].beds for key in sorted(latest))]
    if (series := read_series(folder, list(filter(is_series, files)))) is not None:
        # A quarter's own workbook wins, as revisions are made there.
        has_workbook = pd.MultiIndex.from_frame(series[["year", "quarter"]]).isin(list(latest))
        tables.append(frames.to_arrow([series[~has_workbook]], SCHEMA))
    return pa.concat_tables(tables)


def _read_quarter(folder: InputFolder, files: Sequence[InputFile]) -> _Edition | None:
    [file] = files
    sheets = folder.sheets(file)
    sheets = sheets_named(file, sheets, "trust_by_sector") or sheets
    table = folder.table(file, _LAYOUT, sheets, has_untidy_margins=True)
    titles = fold(" ".join(cell for row in table.above_header for cell in row))
    if re.findall(r"beds open (day only|overnight)", titles)[:1] == ["day only"]:
        folder.warn(f"{file.path}: ignored, as it gives beds open by day and not overnight.")
        return None
    names = table.labels("org_name", readable_name)
    is_england = np.array([fold(name) == "england" for name in names])
    if not is_england.any():
        raise InputError(f"{table.place}: the row for England is missing. Use the whole table.")
    table.refuse(table.column("org_code").blanks() & ~is_england, "org_code", "needs a value")
    table.refuse_codes_turned_to_numbers("org_code")
    # A trust's own Year cell is sometimes mistyped.
    year = int(table.where(is_england).values("year", labels.parse_financial_year, int)[0])
    quarters = table.values("period", _parse_quarter, int)
    quarter = int(quarters[is_england][0])
    table.refuse(quarters != quarter, "period", "is not England's quarter: give each its own file")
    codes = np.array(table.labels("org_code", labels.parse_code, required=False), object)
    codes[is_england] = None
    figures = {
        f"{sector} {name}": table.numbers(_position(table, block, sector), required=False)
        for sector in _SECTORS
        for name, block in _BLOCKS.items()
    }
    wide = table.frame(code=codes, name=names.astype(object), **figures)
    wide = frames.drop_duplicates(wide, ["code"], folder.warn)
    _compare_with_england(folder, table, wide[list(figures)], wide["code"].isna())
    sectors = [
        wide.rename(columns={f"{sector} {name}": name for name in _BLOCKS})
        .rename(columns={"code": "provider_code", "name": "provider_name"})
        .assign(year=year, quarter=quarter, sector=sector)
        for sector in _SECTORS
    ]
    recency = (_latest_date(titles), "revised" in file.stem)
    return _Edition(file.path, (year, quarter), recency, frames.to_arrow(sectors, SCHEMA))


def _position(table: Table, block: str, sector: str) -> int:
    """Each sector's name repeats under Available, Occupied and % Occupied."""
    above = next((row for row in reversed(table.above_header) if any(map(str.strip, row))), [])
    for position in _LAYOUT.matches(sector, table.names):
        blocks = [fold(cell) for cell in above[: position + 1] if cell.strip()]
        if blocks[-1:] == [block]:
            return position
    raise InputError(
        f"{table.place}: missing column: {sector} under '{block.title()}', which belongs in the "
        "row above the header."
    )


def _compare_with_england(
    folder: InputFolder, table: Table, figures: pd.DataFrame, is_england: "pd.Series[bool]"
) -> None:
    england, trusts = figures[is_england].sum(), figures[~is_england].sum()
    for name in figures.columns[(england - trusts).abs() > np.maximum(1, 0.001 * england)][:1]:
        folder.warn(
            f"{table.place}: the trusts' {name.replace('_', ' ')} sum to {trusts[name]:,.0f}, and "
            f"England's are {england[name]:,.0f}. The file may be truncated, filtered or edited."
        )


def _parse_quarter(text: str) -> int:
    try:
        return _QUARTERS[identifier(text)[:3]]
    except KeyError:
        raise ValueError("is not the last month of a quarter, such as June") from None


def _latest_date(titles: str) -> dt.date:
    """When the table was published, or last revised."""
    dates = [dt.date.min]
    for text in re.findall(r"\d{4}-\d\d-\d\d|\d+/\d+/\d{4}|\d+(?:st|nd|rd|th)? \w+ \d{4}", titles):
        with suppress(ValueError):
            dates.append(labels.parse_date(re.sub(r"(?<=\d)(st|nd|rd|th)", "", text)))
    return max(dates)
