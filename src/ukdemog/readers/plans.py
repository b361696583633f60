"""The homes that a user plans: a row for each site and period, or a trajectory, years across."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from itertools import combinations
from pathlib import PurePosixPath

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.periods import parse_closing_year, parse_closing_years, year_span
from ukdemog.readers.boundary.text import fold, identifier, keyword, tidy
from ukdemog.readers.boundary.totals import total_rows
from ukdemog.readers.catalogue import INPUTS, SMALL_AREA_HEADINGS

_DISTRICT = r"(district|borough|lad|la)_?(\d\d|\d{4})?_?(code|cd)|(gss_)?code_(borough|district)"
_AREA = {"area_code": [*SMALL_AREA_HEADINGS, "(gss_)?code_ward", _DISTRICT]}
_OPTIONAL = {
    "plan": ["plan_name", "scenario|variant"],
    "district_code": [_DISTRICT],
    "extra": ["is_extra|additional"],
    "site": ["site_name|notes?", "site_(ref|reference|id|address)|address"],
}
_PERIOD_HEADING = r"(x|mid_)?(19|20|21)\d\d(_\w+)?"
_LONG = Layout(
    _AREA
    | {
        "year": ["from_year|year_from|start_year|first_year|from"],
        "homes": ["(net_|new_|planned_)?(homes|dwellings|units|completions)"],
    },
    _OPTIONAL | {"to_year": []},
    is_typed=True,
)
_WIDE = Layout(
    _AREA,
    _OPTIONAL,
    least_columns=2,
    is_typed=True,
    also_reads=f"{_PERIOD_HEADING}|total|(borough|district|ward|area)(_name)?",
)
_ANSWERS = dict.fromkeys(("yes", "y", "true", "1", "extra"), "yes")
_ANSWERS |= dict.fromkeys(("no", "n", "false", "0"), "no") | {"within": "within"}
_SCOPES = ("area_code", "district_code", "year")
_NONE = ("", "-", "\N{EN DASH}")
_Period = tuple[int, int]

PLANS_SCHEMA = pa.schema(
    {"plan": pa.string(), "area_code": pa.string(), "year": pa.int32(), "to_year": pa.int32()}
    | {"homes": pa.float64(), "is_extra": pa.bool_(), "place": pa.string(), "row": pa.int32()}
    | {"district_code": pa.string(), "is_within": pa.bool_()}
)


def read_planned_homes(folder: InputFolder) -> pa.Table:
    """`homes` is the net total from `year` to `to_year`. Rows add up, as each may be a site.

    `district_code` is null unless the file gives it beside a smaller area's code.
    """
    found = {file: _read_file(folder, file) for file in INPUTS["planned_homes"].files(folder)}
    holders: dict[str, list[InputFile]] = {}
    for file, frame in found.items():
        for plan in frame["plan"].unique():
            holders.setdefault(keyword(plan), []).append(file)
    kept = {folder.single(files, f"the plan {plan}") for plan, files in holders.items()}
    return frames.to_arrow([found[file] for file in found if file in kept], PLANS_SCHEMA)


def _read_file(folder: InputFolder, file: InputFile) -> pd.DataFrame:
    sheets = folder.sheets(file)
    rows = [list(map(identifier, row)) for sheet in sheets for row in sheet.head()]
    is_wide = all(map(_LONG.missing, rows)) and any(
        not _WIDE.missing(row) and any(re.fullmatch(_PERIOD_HEADING, name) for name in row)
        for row in rows
    )
    table = folder.table(file, _WIDE if is_wide else _LONG, sheets, may_be_empty=True)
    if table.positions.get("district_code") == table.positions["area_code"]:
        positions = {name: at for name, at in table.positions.items() if name != "district_code"}
        table = replace(table, positions=positions)
    name = tidy(PurePosixPath(file.path).stem)
    frame = (_wide if is_wide else _long)(folder, table, name)
    cells = frame[frame["homes"] != 0]
    is_repeat = cells.drop(columns="row").duplicated().groupby(cells["row"]).all()
    for row in is_repeat.index[is_repeat][:1]:
        folder.warn(
            f"{table.place}, row {row}: repeats an earlier row, and both count. If they are two "
            "sites, name them in a column headed site."
        )
    return frame


def _long(folder: InputFolder, table: Table, name: str) -> pd.DataFrame:
    homes = table.numbers("homes", minimum=None)
    is_site = ~total_rows(folder, table, homes[:, None], "plan", _SCOPES)
    table = table.where(is_site)
    table.refuse(table.column("year").blanks(), "year", "needs a value")
    first, last = table.values("year", parse_closing_years, int).reshape(-1, 2).T
    if "to_year" in table:
        _, until = year_span(table, "", "to_year", parse_closing_year)
        table.refuse(until < first, "to_year", "is before the row's year")
        is_at_odds = (first < last) & ~np.isnan(until) & (until != last)
        table.refuse(is_at_odds, "to_year", "is not the end of the row's span of years")
        last = np.fmax(last, until)
    return _sites(table, name).assign(year=first, to_year=last, homes=homes[is_site])


def _wide(folder: InputFolder, table: Table, name: str) -> pd.DataFrame:
    periods = _periods(folder, table)
    homes = np.column_stack([_homes(table, position) for position in periods.values()])
    is_site = ~total_rows(folder, table, homes, "plan", _SCOPES)
    # A heading among the rows has neither a code nor a figure.
    is_site &= homes.any(axis=1) | ~table.column("area_code").blanks()
    table, homes = table.where(is_site), homes[is_site]
    if "total" in table.names:
        _compare_with_totals(folder, table, homes.sum(axis=1))
    # Neighbouring periods may share a year, and a site has one row for each of its years.
    by_year: dict[int, NDArray[np.float64]] = defaultdict(lambda: np.zeros(len(table)))
    for (first, last), column in zip(periods, homes.T, strict=True):
        for year in range(first, last + 1):
            by_year[year] += column / (last - first + 1)
    sites = _sites(table, name)
    parts = [sites.assign(year=year, to_year=year, homes=each) for year, each in by_year.items()]
    return pd.concat(parts, ignore_index=True)


def _sites(table: Table, name: str) -> pd.DataFrame:
    def optional(column: str, parser: Callable[[str], str] = tidy) -> pd.Categorical | None:
        return table.labels(column, parser, required=False) if column in table else None

    return table.frame(
        plan=table.names_in_any_case("plan") if "plan" in table else name,
        area_code=table.labels("area_code", labels.parse_gss_code),
        district_code=optional("district_code", labels.parse_gss_code),
        is_extra=optional("extra", _parse_answer) == "yes",
        is_within=optional("extra", _parse_answer) == "within",
        site=optional("site"),
    )


def _periods(folder: InputFolder, table: Table) -> dict[_Period, int]:
    """Each period's column, without those that only add up other columns."""
    found: dict[_Period, int] = {}
    for position, header in enumerate(table.headers):
        if not re.fullmatch(_PERIOD_HEADING, table.names[position]):
            continue
        try:
            period = parse_closing_years(re.sub(r"\W*\btotal\W*$", "", fold(header)))
        except ValueError as error:
            if table.column(position).blanks().all():
                continue
            raise InputError(f"{table.place}: the heading '{header}' {error}.") from None
        if found.setdefault(period, position) != position:
            raise InputError(f"{table.place}: two columns are headed {header}.")
    years = {period: set(range(period[0], period[1] + 1)) for period in found}
    for period in sorted(found, key=lambda period: -len(years[period])):
        parts = [other for other in found if years[other] < years[period]]
        # 2025-2030 may stand for the five years that end in 2026 to 2030.
        if parts and years[period] - {period[0]} <= set().union(*map(years.__getitem__, parts)):
            header = table.headers[found.pop(period)]
            folder.inform(f"{table.place}: column '{header}' is skipped, as it adds up others.")
    for one, other in combinations(found, 2):
        shared = years[one] & years[other]
        if len(shared) > 1 or shared - {*one} or shared - {*other}:
            headers = (table.headers[found[period]] for period in (one, other))
            raise InputError(f"{table.place}: columns {' and '.join(headers)} overlap. Keep one.")
    if not found:
        raise InputError(f"{table.place}: missing column: year and homes, or one for each year.")
    return found


def _homes(table: Table, position: int) -> NDArray[np.float64]:
    """In a trajectory a blank or a dash is no homes."""
    texts, cells = table.column(position).distinct()
    is_given = np.array([fold(text) not in _NONE for text in texts], bool)[cells]
    homes = np.zeros(len(table))
    homes[is_given] = table.where(is_given).numbers(position, minimum=None)
    return homes


def _compare_with_totals(folder: InputFolder, table: Table, sums: NDArray[np.float64]) -> None:
    totals = table.numbers(table.names.index("total"), minimum=None, required=False)
    for at in np.flatnonzero(abs(totals - sums) > 1)[:1]:
        folder.warn(
            f"{table.place}, row {table.row_numbers[at]}: its years have {sums[at]:g} homes, and "
            f"its total is {totals[at]:g}. Only the years' homes count."
        )


def _parse_answer(text: str) -> str:
    try:
        return _ANSWERS[keyword(text)]
    except KeyError:
        raise ValueError("is not yes or no, or within") from None
