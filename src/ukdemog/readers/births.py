"""The GLA's tables of annual births and of patients registered with GPs."""

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.text import identifier
from ukdemog.readers.catalogue import INPUTS

_AREA = {"area_code": ["gss_code"]}
_BIRTHS = Layout(
    {**_AREA, "date": ["year_ending_date"], "value": ["annual_births", "births"]},
    optional={"sex": [], "measure": []},
)
_WIDE_BIRTHS = Layout(_AREA, optional={"sex": [], "measure": []})
_PATIENTS = Layout(
    {**_AREA, "date": ["extract_date"], "value": ["gp_count", "age_0"]},
    optional={"sex": [], "age": []},
)
SCHEMA = pa.schema({"area_code": pa.string(), "date": pa.date32(), "value": pa.float64()})


def read_births(folder: InputFolder) -> pa.Table:
    """English districts' births in the year before each 1 January and 1 July."""
    file = INPUTS["births"].file(folder)
    return _english_districts(folder, read_births_file(folder, file) if file else None)


def read_patients(folder: InputFolder) -> pa.Table:
    """English districts' patients aged 0 on the first of each month."""
    file = INPUTS["patients"].file(folder)
    return _english_districts(folder, read_patients_file(folder, file) if file else None)


def read_births_file(folder: InputFolder, file: InputFile) -> pd.DataFrame:
    """A long table, or a wide one with a column for each date."""
    sheets = folder.sheets(file)
    dated = any(_date_columns(row) for sheet in sheets for row in sheet.head() if _is_header(row))
    table = folder.table(file, _WIDE_BIRTHS if dated else _BIRTHS, sheets)
    if "measure" in table:
        is_births = table.labels("measure", identifier).isin(["annual_births", "births"])
        table.refuse(~is_births, "measure", "is not annual_births")
    if dated:
        _refuse_unread_dates(table)
        columns = _date_columns(table.headers).items()
        frame = frames.stack([_counts(table, date, position) for position, date in columns])
    else:
        frame = _counts(table, _dates(table), "value")
    off_cycle = frame[~frame["date"].dt.month.isin([1, 7])]
    if len(off_cycle):
        raise InputError(
            f"{table.place}, row {off_cycle['row'].iloc[0]}: {off_cycle['date'].iloc[0]:%Y-%m-%d} "
            "is not 1 January or 1 July, the day after a year of births ends."
        )
    return _both_sexes(folder, frame)


def read_patients_file(folder: InputFolder, file: InputFile) -> pd.DataFrame:
    """A long table by age, or a wide one with `age_0`, `age_1` and so on."""
    table = folder.table(file, _PATIENTS)
    if "age" in table:
        low, high = table.age_ranges(parser=labels.parse_age_row)
        table = table.where((low == 0) & (high == 0))
        if not len(table):
            raise InputError(f"{table.place}: has no rows for age 0.")
    elif table.names[table.positions["value"]] != "age_0":
        raise InputError(f"{table.place}: missing column: age.")
    return _both_sexes(folder, _counts(table, _dates(table), "value"))


def _is_header(row: list[str]) -> bool:
    return not _WIDE_BIRTHS.missing([identifier(cell) for cell in row])


def _date_columns(headers: list[str]) -> dict[int, np.datetime64]:
    dates: dict[int, np.datetime64] = {}
    for position, header in enumerate(headers):
        try:
            dates[position] = np.datetime64(labels.parse_month(header), "s")
        except ValueError:
            continue
    return dates


def _refuse_unread_dates(table: Table) -> None:
    for header in filter(labels.looks_like_date, table.headers):
        try:
            labels.parse_month(header)
        except ValueError as error:
            raise InputError(f"{table.place}, column '{header}': the heading {error}.") from None


def _dates(table: Table) -> np.ndarray:
    return table.values("date", labels.parse_month, "datetime64[s]")


def _counts(table: Table, dates: np.ndarray | np.datetime64, column: str | int) -> pd.DataFrame:
    persons = frames.constant(labels.PERSONS, len(table))
    return table.frame(
        area_code=table.labels("area_code", labels.parse_gss_code),
        date=dates,
        sex=table.labels("sex", labels.parse_sex_or_persons) if "sex" in table else persons,
        value=table.numbers(column),
    )


def _both_sexes(folder: InputFolder, frame: pd.DataFrame) -> pd.DataFrame:
    """The `persons` figure, or where there is none the sum of female and male."""
    frame = frames.drop_duplicates(frame, ["area_code", "date", "sex"], folder.warn)
    wide = frame.pivot(index=["area_code", "date"], columns="sex", values="value")
    wide = wide.reindex(columns=[labels.PERSONS, *labels.SEXES])
    totals = wide[labels.PERSONS].fillna(wide[labels.FEMALE] + wide[labels.MALE])
    place = frame["place"].iloc[0]
    if totals.isna().any():
        area, date = totals.index[totals.isna()][0]
        raise InputError(f"{place}: {area} has a row for only one sex on {date:%Y-%m-%d}.")
    rows = frame.groupby(["area_code", "date"], observed=True)["row"].min()
    return totals.to_frame("value").join(rows).reset_index().assign(place=place)


def _english_districts(folder: InputFolder, frame: pd.DataFrame | None) -> pa.Table:
    if frame is None:
        return SCHEMA.empty_table()
    place = frame["place"].iloc[0]
    others = [code for code in frame["area_code"].unique() if not labels.is_english_district(code)]
    districts = frame[~frame["area_code"].isin(others)]
    if districts.empty:
        raise InputError(f"{place}: holds no English district (E06 to E09).")
    _refuse_lost_tail(frame)
    if others:
        folder.inform(f"{place}: left out areas that are not English districts: {listing(others)}.")
    return frames.to_arrow([districts], SCHEMA)


def _refuse_lost_tail(frame: pd.DataFrame) -> None:
    """In order of area or of date, a cut takes rows from the last area to appear.

    Any other district that stops early has been recoded, or has a gap that a fallback marks.
    """
    areas = frame.groupby("area_code", observed=True).agg(row=("row", "min"), end=("date", "max"))
    early = areas.index[areas["end"] < areas["end"].max()]
    districts = [code for code in early if labels.is_english_district(code)]
    if districts and areas["row"].idxmax() in early:
        raise InputError(
            f"{frame['place'].iloc[0]}: runs to {areas['end'].max():%Y-%m-%d}, but stops earlier "
            f"for {listing(districts)}. The file may be truncated."
        )
