"""Pupils on roll by year group: a long table, or either of the Department for Education's."""

import re

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.text import identifier
from ukdemog.readers.catalogue import INPUTS

_LAST_GROUP, _RECEPTION_AGE = 11, 4
_CODE = ["new_la_code", "planning_area(_code)?"]
_YEAR = ["time_period", "(school|academic)_year"]
_LONG = Layout(
    {
        "area_code": [*_CODE, "la_code", "code"],
        "year": _YEAR,
        "year_group": ["nc_year(_group)?", "ncy", "group"],
        "pupils": ["head_?count", "number_of_pupils", "(number_)?on_roll", "nor", "roll", "count"],
    }
)
_OFFICIAL = {"area_code": _CODE, "year": _YEAR, "geographic_level": [], "phase_type_grouping": []}
_BY_MEALS = Layout(
    _OFFICIAL
    | {"characteristic_group": [], "year_group": ["characteristic"]}
    | {"fsm_eligibility": [], "pupils": ["number_of_pupils"]}
)
_AGES = {group: f"aged_{group + _RECEPTION_AGE}_pupil_count" for group in range(_LAST_GROUP + 1)}
_BREAKDOWNS = (
    *("sex_of_school_description", "type_of_establishment", "denomination", "admissions_policy"),
    *("urban_rural", "academy_flag", "attendance_pattern", "sex"),
)
_BY_AGE = Layout(
    _OFFICIAL | {name: [] for name in _AGES.values()}, {name: [] for name in _BREAKDOWNS}
)
_OUTSIDE_RECEPTION_TO_11 = r"(nursery|early|[ne])_?\d?|not_followed|sixth_form|total|all"
_KEY = ["area_code", "year", "year_group"]
SCHEMA = pa.schema(
    {"area_code": pa.string(), "year": pa.int32(), "year_group": pa.int32()}
    | {"pupils": pa.float64(), "place": pa.string()}
)


def read_rolls(folder: InputFolder) -> pa.Table:
    """Reception is year group 0, and `year` is when the school year starts.

    Of the files that have an area's year, the one that runs latest is used.
    """
    found = [_read_file(folder, file) for file in INPUTS["rolls"].files(folder)]
    if not found:
        return SCHEMA.empty_table()
    rolls = pd.concat(found, ignore_index=True).dropna(subset="pupils")
    latest = rolls.groupby("place")["year"].transform("max")
    rolls = rolls[latest == latest.groupby([rolls[name] for name in _KEY]).transform("max")]
    return frames.to_arrow([frames.drop_duplicates(rolls, _KEY, folder.warn)], SCHEMA)


def _read_file(folder: InputFolder, file: InputFile) -> pd.DataFrame:
    sheets = folder.sheets(file)
    headings = {identifier(cell) for sheet in sheets for row in sheet.head() for cell in row}
    if _AGES[0] in headings:
        rolls = _by_age(folder, _mainstream(folder.table(file, _BY_AGE, sheets)))
    elif "fsm_eligibility" in headings:
        rolls = _by_meals(folder, _mainstream(folder.table(file, _BY_MEALS, sheets)))
    else:
        rolls = frames.drop_duplicates(_long(folder.table(file, _LONG, sheets)), _KEY, folder.warn)
    if rolls["pupils"].isna().all():
        raise InputError(f"{file.path}: has no pupils from reception to year {_LAST_GROUP}.")
    return rolls.astype({"place": object})


def _long(table: Table, *breakdowns: str) -> pd.DataFrame:
    groups = table.values("year_group", _parse_year_group, int)
    is_wanted = (groups >= 0) & (groups <= _LAST_GROUP)
    table = table.where(is_wanted)
    return _rows(table, *breakdowns).assign(
        year_group=groups[is_wanted], pupils=table.numbers("pupils", required=False)
    )


def _by_meals(folder: InputFolder, table: Table) -> pd.DataFrame:
    table = table.where(_is(table, "characteristic_group", "nc_year_group"))
    parts = ("phase_type_grouping", "fsm_eligibility")
    rolls = _long(_totals_or_parts(table, "fsm_eligibility"), *parts)
    return _summed(frames.drop_duplicates(rolls, [*_KEY, *parts], folder.warn))


def _by_age(folder: InputFolder, table: Table) -> pd.DataFrame:
    parts = ["phase_type_grouping", *(name for name in _BREAKDOWNS if name in table)]
    for name in reversed(parts[1:]):
        table = _totals_or_parts(table, name)
    counts = {name: table.numbers(name, required=False) for name in _AGES.values()}
    wide = _rows(table, *parts).assign(**counts)
    wide = frames.drop_duplicates(wide, [*_KEY[:2], *parts], folder.warn)
    return _summed(
        pd.concat(wide.assign(year_group=group, pupils=wide[name]) for group, name in _AGES.items())
    )


def _mainstream(table: Table) -> Table:
    """Authorities' state-funded primary and secondary schools."""
    for name, wanted in (
        ("geographic_level", "local_authority"),
        ("phase_type_grouping", "state_funded_(primary|secondary)(_schools?)?"),
    ):
        if not (is_wanted := _is(table, name, wanted)).any():
            raise InputError(
                f"{table.place}: has no rows for local authorities' state-funded primary and "
                f"secondary schools. Its {name} is {listing(table.labels(name).categories)}."
            )
        table = table.where(is_wanted)
    return table


def _totals_or_parts(table: Table, name: str) -> Table:
    """The rows of a breakdown's total, or of all its parts where the file gives no total."""
    is_total = _is(table, name, "total")
    return table.where(is_total) if is_total.any() else table


def _is(table: Table, name: str, pattern: str) -> NDArray[np.bool_]:
    texts, cells = table.column(name).distinct()
    return np.array([bool(re.fullmatch(pattern, identifier(text))) for text in texts], bool)[cells]


def _rows(table: Table, *breakdowns: str) -> pd.DataFrame:
    table.refuse_labels("area_code", labels.is_total, "is a total, and not an area: remove it")
    return table.frame(
        area_code=table.labels("area_code", labels.parse_code).astype(object),
        year=table.values("year", labels.parse_financial_year, int),
        **{name: table.labels(name, required=False).astype(object) for name in breakdowns},
    )


def _summed(parts: pd.DataFrame) -> pd.DataFrame:
    """A count is missing if any of its parts is."""
    sums = parts.assign(gaps=parts["pupils"].isna()).groupby(_KEY, as_index=False)
    rolls = sums.agg({"place": "first", "row": "min", "pupils": "sum", "gaps": "any"})
    return rolls[~rolls["gaps"]].drop(columns="gaps")


def _parse_year_group(text: str) -> int:
    """-1 for those before reception, and for totals."""
    name = re.sub(r"^(nc_)?(year|yr|y)_?(group_?)?", "", identifier(text))
    if re.fullmatch("r|rec|reception", name):
        return 0
    if re.fullmatch(_OUTSIDE_RECEPTION_TO_11, name):
        return -1
    if (match := re.fullmatch(r"(\d\d?)(_0+)?", name)) and int(match[1]) <= 14 and "-" not in text:
        return int(match[1])
    raise ValueError("is not a year group, such as reception, R, Year 7 or year_group_7")
