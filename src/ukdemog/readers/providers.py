"""Hospitals' names, and the organisations that succeeded those that closed."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.headless import with_headings
from ukdemog.readers.boundary.shares import read_shares
from ukdemog.readers.boundary.text import tidy
from ukdemog.readers.catalogue import INPUTS, NEW_CODE_HEADING, OLD_CODE_HEADING

_CODE = re.compile(r"[A-Z\d]{3,12}", re.IGNORECASE)
_PROVIDERS = Layout(
    {"provider_code": [], "provider_name": []}, {"icb_code": [], "closed_on": []}, is_typed=True
)
_ETR_COLUMNS = {1: "provider_code", 2: "provider_name", 4: "icb_code", 12: "closed_on"}
_SUCCESSORS = Layout(
    {"old_code": [OLD_CODE_HEADING], "new_code": [NEW_CODE_HEADING]},
    {"merged_on": [], "share": []},
    is_typed=True,
)
_SUCC_COLUMNS = {1: "old_code", 2: "new_code", 4: "merged_on"}
_ROUNDING = 0.011
_ACRONYMS = {"NHS", "UK", "CIC", "ICB", "UCL", "GP"}
_MINOR_WORDS = {"AND", "OF", "THE", "FOR", "ON", "UPON", "IN", "AT", "UNDER"}

PROVIDERS_SCHEMA = pa.schema(
    dict.fromkeys(("provider_code", "provider_name", "icb_code"), pa.string())
    | {"closed_on": pa.date32(), "is_users": pa.bool_()}
)
SUCCESSORS_SCHEMA = pa.schema(
    dict.fromkeys(("old_code", "new_code", "place"), pa.string())
    | {"is_users": pa.bool_(), "merged_on": pa.date32(), "share": pa.float64()}
)


def read_providers(folder: InputFolder) -> pa.Table:
    """Codes are in capitals. NHS England's list and the user's may each have a provider."""
    found = []
    for file in INPUTS["providers"].files(folder):
        table, _ = _table(folder, file, _PROVIDERS, _ETR_COLUMNS, _is_etr_row)
        table.refuse_codes_turned_to_numbers("provider_code")
        frame = table.frame(
            provider_code=table.labels("provider_code", labels.parse_code),
            provider_name=table.labels("provider_name", readable_name),
            icb_code=None,
            closed_on=_dates(table, "closed_on"),
            is_users=not file.stem.startswith("etr"),
        )
        if "icb_code" in table:
            frame["icb_code"] = table.labels("icb_code", labels.parse_code, required=False)
        found.append(frame.astype({"icb_code": object}))
    if found:
        key = ["provider_code", "is_users"]
        found = [frames.drop_duplicates(frames.stack(found), key, folder.warn)]
    return frames.to_arrow(found, PROVIDERS_SCHEMA)


def read_successors(folder: InputFolder) -> pa.Table:
    """NHS England's lists, which hold every kind of organisation, are those with no header."""
    found = []
    for file in INPUTS["successors"].files(folder):
        table, has_header = _table(folder, file, _SUCCESSORS, _SUCC_COLUMNS, _is_succ_row)
        codes = {name: table.labels(name, labels.parse_code) for name in _SUCCESSORS.required}
        dates = _dates(table, "merged_on")
        frame = table.frame(**codes, is_users=has_header, merged_on=dates, share=np.nan)
        if "share" in table:
            frame["share"] = _shares_of_splits(table, frame, read_shares(folder, table))
        found.append(frame)
    return frames.to_arrow(found, SUCCESSORS_SCHEMA)


def readable_name(text: str) -> str:
    """A name in capitals, in the case that people write it. Any other is kept as it is."""
    name = tidy(text)

    def recase(word: re.Match[str]) -> str:
        if word[0] in _ACRONYMS or any(map(str.isdigit, word[0])):
            return word[0]
        return word[0].lower() if word[0] in _MINOR_WORDS and word.start() else word[0].capitalize()

    return re.sub(r"\w+(['\u2019]S\b)?", recase, name) if name.isupper() else name


def _shares_of_splits(
    table: Table, links: pd.DataFrame, shares: NDArray[np.float64]
) -> NDArray[np.float64]:
    """Each trust's are made to sum to exactly 1, as thirds are typed rounded."""
    is_given = ~np.isnan(shares)
    old, new = (np.asarray(links[name], object) for name in ("old_code", "new_code"))
    table.refuse(is_given & (old == new), "share", "is of a trust that goes on: leave it blank")
    table.refuse(
        is_given & links.duplicated(["old_code", "new_code"]).to_numpy(),
        "share",
        "is a second share for the same two trusts",
    )
    by_trust = pd.Series(shares).groupby(old)
    totals = by_trust.transform("sum").to_numpy()
    table.refuse(
        ~is_given & (by_trust.transform("count") > 0).to_numpy(),
        "share",
        "needs a value, as the trust's other successors have one",
    )
    table.refuse(
        is_given & (abs(totals - 1) > _ROUNDING), "share", "and its trust's others must sum to 1"
    )
    return np.asarray(np.divide(shares, totals, out=shares.copy(), where=is_given), np.float64)


def _dates(table: Table, column: str) -> NDArray[np.object_]:
    dates = np.full(len(table), None)
    if column in table:
        is_given = ~table.column(column).blanks()
        dates[is_given] = table.where(is_given).values(column, labels.parse_date, object)
    return dates


def _table(
    folder: InputFolder,
    file: InputFile,
    layout: Layout,
    headings: Mapping[int, str],
    is_data: Callable[[list[str]], bool],
) -> tuple[Table, bool]:
    """The table, and whether it has a header of its own."""
    given = folder.sheets(file)
    sheets = with_headings(
        given, layout, headings, is_data, lambda text: folder.warn(f"{file.path}: {text}")
    )
    has_header = sheets is given
    return folder.table(file, replace(layout, is_typed=has_header), sheets), has_header


def _is_etr_row(row: list[str]) -> bool:
    return len(row) >= max(_ETR_COLUMNS) and bool(_CODE.fullmatch(row[0]) and row[1])


def _is_succ_row(row: list[str]) -> bool:
    has_codes = len(row) >= 4 and all(map(_CODE.fullmatch, row[:2]))
    return has_codes and bool(re.match(r"\d", row[3]))
