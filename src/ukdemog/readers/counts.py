"""Counts of hospital activity in age bands: a user's own, and NHS England's monthly HES file."""

import datetime as dt
import re
from typing import cast

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import (
    InputFile,
    InputFolder,
    Layout,
    Table,
    activity_counts,
    frames,
    labels,
)
from ukdemog.readers.boundary.text import keyword, tidy
from ukdemog.readers.catalogue import INPUTS

_COUNTS = Layout(
    {"activity_type": [], "year": [], "age": [], "count": ["activity"]},
    optional={"sex": [], "provider_code": ["provider", "procode3?"], "unit": ["units"]},
    is_typed=True,
)
_HES = Layout({"partyear": [], "month": ["month_ending", ".*month_end_date"], "age": ["age_band"]})
_NOT_A_MEASURE = re.compile(r"^$|(^|_)(date|flag)$")
_A_YEAR = re.compile(r"\s*(\b(a|per|each) |/ ?)(year|annum)\.?$", re.IGNORECASE)
_FINAL = "99"
_MONTHS = 12
_PANDEMIC_YEAR = 2020
_NATIONAL = ("all", "all providers", "england", "national")
_KEY = ["activity_type", "provider_code", "year", "sex", "age_from", "unknown_as"]

SCHEMA = pa.schema(
    {
        "activity_type": pa.string(),
        "provider_code": pa.string(),
        "year": pa.int32(),
        "sex": pa.string(),
        "age_from": pa.int32(),
        "age_to": pa.int32(),
        "count": pa.float64(),
        "place": pa.string(),
        "unit": pa.string(),
    }
)


def read_activity_counts(
    folder: InputFolder, suppressed_count: float = activity_counts.DEFAULT_SUPPRESSED_COUNT
) -> pa.Table:
    """National counts have no provider. Sex is null where both are counted together."""
    parts = []
    if file := INPUTS["activity_counts"].file(folder):
        parts.append(_own_counts(folder, folder.table(file, _COUNTS), suppressed_count))
    if files := INPUTS["hes"].files(folder):
        parts.append(_latest_hes_counts(folder, files, suppressed_count))
    return frames.to_arrow(parts, SCHEMA)


def _own_counts(folder: InputFolder, table: Table, suppressed_count: float) -> pd.DataFrame:
    [counts] = activity_counts.counts(folder, table, ["count"], suppressed_count)
    frame = table.frame(
        activity_type=table.names_in_any_case("activity_type"),
        provider_code=_providers(table) if "provider_code" in table else None,
        year=table.values("year", labels.parse_financial_year, np.int16),
        count=counts,
    )
    # One mistyped year would move the start of every place's health adjustment.
    table.refuse(
        frame["year"].to_numpy() > dt.date.today().year, "year", "has not begun, so has no counts"
    )
    activity_counts.refuse_bad_sexes_and_ages(table)
    # Each provider and year of a type may have bands of its own, with or without sex.
    numbers = frame.groupby(_KEY[:3], observed=True, dropna=False).ngroup()
    curves, cells = np.asarray(numbers, np.intp), []
    for rows in frame.groupby("activity_type", observed=True).indices.values():
        own = table.where(np.isin(np.arange(len(table)), rows))
        found = activity_counts.sexes_and_ages(folder, own, counts[rows], curves[rows])
        cells.append(found.set_index(rows))
    frame = frame.join(pd.concat([part.astype(object) for part in cells]))
    activity_counts.refuse_finer_rows(table, frame[_KEY], "type, year and patients")
    frame["unit"] = _units(folder, table, frame) if "unit" in table else None
    frame = frames.drop_duplicates(frame, _KEY, folder.warn)
    _warn_of_uncounted_ages(folder, table.place, frame)
    # HES's codes for the first year of life are one age.
    infants = frame[frame["age_to"] == 0]
    if not infants.duplicated(_KEY[:-1]).any():
        return frame
    sums = infants.groupby(_KEY[:-1], observed=True, dropna=False)["count"].transform("sum")
    infants = infants.assign(count=sums).drop_duplicates(_KEY[:-1])
    return pd.concat([infants, frame[frame["age_to"] != 0]])


def _units(folder: InputFolder, table: Table, frame: pd.DataFrame) -> pd.Series:
    """What each row's type counts. Any one of the type's rows may say it."""
    given = table.labels("unit", lambda text: _A_YEAR.sub("", tidy(text)) or None, required=False)
    units = pd.Series(given, frame.index, object)
    keys = frame[_KEY].assign(unit=units.map(keyword, na_action="ignore"))
    table.refuse(
        (keys.duplicated(_KEY) & ~keys.duplicated()).to_numpy(),
        "unit",
        "is not the unit of an earlier row for the same type, year and patients. Give each unit "
        "its own activity_type",
    )
    found = {}
    for name, its in keys.dropna(subset="unit").groupby("activity_type", observed=True):
        spellings = units[its.drop_duplicates("unit").index]
        if len(spellings) == 1:
            found[name] = spellings.iloc[0]
        else:
            folder.warn(
                f"{table.place}: '{name}' has several units ({listing(spellings)}), so none is "
                "shown. If these count different things, give each its own activity_type."
            )
    return pd.Series([found.get(name) for name in frame["activity_type"]], frame.index, object)


def _providers(table: Table) -> pd.Categorical:
    table.refuse_labels(
        "provider_code", labels.is_total, "is a total: leave it blank for England, or remove it"
    )
    table.refuse_codes_turned_to_numbers("provider_code")
    codes = table.names_in_any_case("provider_code", required=False)
    return codes.remove_categories([c for c in codes.categories if keyword(c) in _NATIONAL])


def _latest_hes_counts(
    folder: InputFolder, files: list[InputFile], suppressed_count: float
) -> pd.DataFrame:
    """From the file whose last whole year is the latest, or the more final."""
    tables = {file: folder.table(file, _HES) for file in files}
    periods = {file: _last_whole_period(table) for file, table in tables.items()}
    if not (latest := max(periods.values())):
        raise InputError(
            f"{listing(table.place for table in tables.values())}: holds no whole financial year, "
            "whose PARTYEAR ends in 12, 13 or 99."
        )
    # Each month's file repeats the final years, so the one that runs furthest is the newest.
    ends = {file: max(_periods(tables[file])) for file in files if periods[file] == latest}
    newest = [file for file, end in ends.items() if end == max(ends.values())]
    chosen = folder.single(newest, INPUTS["hes"].description)
    for file in files:
        if file not in newest:
            folder.inform(f"{file.path}: skipped, as {chosen.path} runs later.")
    table = tables[chosen]
    return _hes_counts(folder, table.where(_periods(table) == latest), latest, suppressed_count)


def _periods(table: Table) -> NDArray[np.str_]:
    return np.asarray(table.labels("partyear", _parse_part_year), str)


def _last_whole_period(table: Table) -> str:
    """PARTYEAR ends in the months so far, then in 13 for the year's refresh, and 99 once final."""
    return max((str(p) for p in set(_periods(table)) if int(p[4:]) >= _MONTHS), default="")


def _hes_counts(
    folder: InputFolder, table: Table, period: str, suppressed_count: float
) -> pd.DataFrame:
    """The months of a whole financial year, summed."""
    year = int(period[:4])
    measures = {
        tidy(table.headers[position]): position
        for position, name in enumerate(table.names)
        if position not in table.positions.values() and not _NOT_A_MEASURE.search(name)
    }
    if not measures:
        raise InputError(f"{table.place}: has no column of counts, such as FAE or EMERGENCY.")
    counts = activity_counts.counts(folder, table, [*measures.values()], suppressed_count)
    frame = table.frame(
        month=table.labels("month"),
        age=table.labels("age"),
        **{f"count of {name}": values for name, values in zip(measures, counts, strict=True)},
    ).join(activity_counts.sexes_and_ages(folder, table, np.sum(counts, axis=0)))
    frame = frames.drop_duplicates(frame, ["month", "age"], folder.warn)
    if frame["month"].nunique() != _MONTHS:
        raise InputError(
            f"{table.place}: PARTYEAR {period} has {frame['month'].nunique()} months, not "
            f"{_MONTHS}. The file may be truncated or filtered."
        )
    frames.require_grid(frame[frame["unknown_as"] == ""], ["month", "age"])
    status = "" if period.endswith(_FINAL) else ", which is provisional"
    folder.inform(f"{table.place}: took the financial year {year}/{(year + 1) % 100:02}{status}.")
    if year == _PANDEMIC_YEAR:
        folder.warn(
            f"{table.place}: its last whole year is 2020/21, when the pandemic cut activity, so "
            "rates from it are low. Use a later file."
        )
    bands = frame.groupby(["age_from", "age_to"], dropna=False)
    long = pd.concat(
        bands[f"count of {name}"].sum().reset_index(name="count").assign(activity_type=name)
        for name in measures
    ).assign(provider_code=None, sex=None, year=year, place=table.place, unit=None)
    _warn_of_uncounted_ages(folder, table.place, long)
    return long


def _parse_part_year(text: str) -> str:
    if not (match := re.fullmatch(r"(20\d{4})(\.0+)?", tidy(text), re.ASCII)):
        raise ValueError("is not a year and a month, such as 202399 or 202408")
    return match[1]


def _warn_of_uncounted_ages(folder: InputFolder, place: str, frame: pd.DataFrame) -> None:
    """An extract leaves out empty bands, but so does a file that was cut short."""
    gaps = []
    curves = frame.dropna(subset="age_from").groupby(_KEY[:3], observed=True, dropna=False)
    for (name, provider, year), rows in curves:
        bands = set(zip(rows["age_from"], rows["age_to"], strict=True))
        absent = [age for age in range(101) if not any(a <= age <= b for a, b in bands)]
        starts = [age for age in absent if age - 1 not in absent]
        ends = [age for age in absent if age + 1 not in absent]
        spans = [str(a) if a == b else f"{a}-{b}" for a, b in zip(starts, ends, strict=True)]
        if sexes := {*rows["sex"]} & {*labels.SEXES}:
            spans += [f"all {sex}s" for sex in labels.SEXES if sex not in sexes]
        if spans:
            whose = "" if pd.isna(cast(str, provider)) else f" of {provider}"
            gaps.append(f"'{name}' ({listing(spans)}){whose} in {year}")
    if gaps:
        folder.warn(
            f"{place}: some ages have no row, and so no activity: {listing(gaps)}. Write an open "
            "top age as 85+, and add rows of 0 where there is truly none."
        )
