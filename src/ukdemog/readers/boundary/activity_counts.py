"""Counts of activity as the NHS extracts them: small ones hidden, some sexes and ages unknown."""

import re

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ukdemog.errors import InputError
from ukdemog.readers.boundary import labels, sex_coding
from ukdemog.readers.boundary.bands import refuse_overlapping_bands
from ukdemog.readers.boundary.folder import InputFolder
from ukdemog.readers.boundary.table import ColumnKey, Table
from ukdemog.readers.boundary.text import keyword

UNKNOWN_SEX = "unknown"
UNKNOWN_AGE = -1
DEFAULT_SUPPRESSED_COUNT = 4
_OPEN_ENDED_BY_CONVENTION = 90
_UNKNOWN = r"(\d+\.? )?(age |sex )?(unknown|not (known|specified|stated|recorded))( age| sex)?"
# HES codes an unknown age as 999, and parts of the first year of life as 7001 to 7007.
_UNKNOWN_AGE = rf"999([.,]0+)?|{_UNKNOWN}"
_INFANT = r"7[, ]?00[1-7]([.,]0+)?"
_UNKNOWN_SEX = rf"[09]([.,]0+)?(e\+?0+)?|u|indeterminate|{_UNKNOWN}"
_BOTH_SEXES = "|both( sexes)?|all( persons)?|persons?|people|p|total"


def counts(
    folder: InputFolder, table: Table, keys: list[ColumnKey], suppressed_count: float
) -> list[NDArray[np.float64]]:
    """Each column's counts. `*` hides 1 to 7, and one warning says how much rests on it."""
    found, hidden_cells = [], 0
    for key in keys:
        is_hidden = _matches(table, key, r"\*")
        values = np.full(len(table), float(suppressed_count))
        values[~is_hidden] = table.where(~is_hidden).numbers(key)
        hidden_cells += int(is_hidden.sum())
        found.append(values)
    if hidden_cells:
        share = hidden_cells * suppressed_count / (float(np.sum(found)) or 1)
        folder.warn(
            f"{table.place}: {hidden_cells} cell(s) are hidden as *. Each counts as "
            f"{suppressed_count:g}, the var suppressed_count: {100 * share:.3g}% of the total."
        )
    return found


def refuse_bad_sexes_and_ages(table: Table) -> None:
    """For a table that is then read in parts, so that an error lists the whole file's rows."""
    if "sex" in table:
        table.where(~_matches(table, "sex", f"{_UNKNOWN_SEX}|{_BOTH_SEXES}")).sexes()
    table.where(~_matches(table, "age", _UNKNOWN_AGE)).age_ranges(parser=_parse_ages)


def sexes_and_ages(
    folder: InputFolder,
    table: Table,
    values: NDArray[np.float64],
    curves: NDArray[np.intp] | None = None,
) -> pd.DataFrame:
    """`sex`, `age_from` and `age_to`, null where the table gives none at all.

    Rows with one number in `curves` share their bands, and all have a sex or none has.
    `unknown_as` keeps apart the rows of sex 0 and 9, or age 7001 and 7002: none is a duplicate.
    """
    frame = pd.DataFrame({"sex": None, "age_from": None, "age_to": None}, index=range(len(table)))
    frame["unknown_as"] = ""
    is_known = np.ones(len(table), bool)
    curves = np.zeros(len(table), np.intp) if curves is None else curves
    for name, pattern in (("sex", _UNKNOWN_SEX), ("age", _UNKNOWN_AGE)):
        if name not in table:
            continue
        is_unknown = _matches(table, name, pattern)
        texts, positions = table.column(name).distinct()
        spellings = np.array([f"{name} {keyword(text)};" for text in texts], object)[positions]
        is_infant = _matches(table, name, _INFANT)
        frame["unknown_as"] += np.where(is_unknown | is_infant, spellings, "")
        if is_unknown.all():
            continue
        is_known &= ~is_unknown
        if name == "sex":
            frame["sex"] = _sexes(folder, table, is_unknown, curves)
        else:
            frame["age_from"], frame["age_to"] = _ages(table, is_unknown, curves)
    if not is_known.all() and not values[is_known].any():
        raise InputError(
            f"{table.place}: no activity has both a known sex and a known age, so the rest cannot "
            "be spread. Remove one of those columns, and sum over it."
        )
    return frame


def refuse_finer_rows(table: Table, keys: pd.DataFrame, what: str) -> None:
    """Rows for each admission or month can have equal counts, and must not pass as duplicates."""
    repeats = keys.duplicated().to_numpy()
    if not repeats.any():
        return
    for position in sorted(set(range(len(table.headers))) - set(table.positions.values())):
        cells = table.column(position).distinct()[1]
        table.refuse(
            repeats & ~keys.assign(other=cells).duplicated().to_numpy(),
            position,
            f"sets this row apart from an earlier one for the same {what}. Sum the activity over "
            "this column, or keep one of its values",
        )


def _sexes(
    folder: InputFolder, table: Table, is_unknown: NDArray[np.bool_], curves: NDArray[np.intp]
) -> NDArray[np.object_]:
    is_both = _matches(table, "sex", _BOTH_SEXES)
    has_sex = ~is_unknown & ~is_both
    table.refuse(
        is_both & np.isin(curves, curves[has_sex]),
        "sex",
        "is both sexes together, beside rows that give one. Write female, male or unknown, or "
        "remove the row if it is a total",
    )
    known = table.where(has_sex)
    sexes = np.full(len(table), UNKNOWN_SEX, object)
    sexes[np.isin(curves, curves[is_both])] = None
    sexes[has_sex] = sex_coding.unchecked_sexes(folder, known)
    if sex_coding.has_sex_codes(known) and labels.FEMALE not in sexes:
        table.refuse(
            _matches(table, "sex", r"0([.,]0+)?"),
            "sex",
            "could mean unknown or female, as the only other code is 1. Use words",
        )
    return sexes


def _ages(
    table: Table, is_unknown: NDArray[np.bool_], curves: NDArray[np.intp]
) -> NDArray[np.int16]:
    known, curves = table.where(~is_unknown), curves[~is_unknown]
    low, high = known.age_ranges(parser=_parse_ages)
    if low.max() == _OPEN_ENDED_BY_CONVENTION:
        high = np.where((low == low.max()) & (high == low), labels.OPEN_ENDED, high)
    # Only where the table's bands overlap at all need each curve be looked at.
    try:
        refuse_overlapping_bands(known, low, high)
    except InputError:
        for is_own in (curves == curve for curve in np.unique(curves)):
            refuse_overlapping_bands(known.where(is_own), low[is_own], high[is_own])
    ages = np.full((2, len(table)), UNKNOWN_AGE, np.int16)
    ages[:, ~is_unknown] = low, high
    return ages


def _parse_ages(text: str) -> labels.Ages:
    return labels.Ages(0, 0) if re.fullmatch(_INFANT, keyword(text)) else labels.parse_ages(text)


def _matches(table: Table, key: ColumnKey, pattern: str) -> NDArray[np.bool_]:
    texts, positions = table.column(key).distinct()
    return np.array([bool(re.fullmatch(pattern, keyword(t))) for t in texts], bool)[positions]
