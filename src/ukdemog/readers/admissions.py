"""NHS England's admitted patient care by hospital provider, a table for each year."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.activity_counts import DEFAULT_SUPPRESSED_COUNT
from ukdemog.readers.boundary.bands import require_every_age
from ukdemog.readers.boundary.separately import read_separately
from ukdemog.readers.boundary.text import fold
from ukdemog.readers.catalogue import EPISODES_HEADING, HES_PROVIDER_HEADING, INPUTS
from ukdemog.readers.providers import readable_name

_UNIT = "(_f[ac]es?)?"
_LAYOUT = Layout(
    {
        "provider": [HES_PROVIDER_HEADING],
        "episodes": [EPISODES_HEADING],
        "admissions": [f"(admissions|finished_admission_episodes){_UNIT}"],
        "emergency_admissions": [f"emergency{_UNIT}"],
        "day_cases": [f"day_cases?{_UNIT}"],
    },
    {
        "bed_days": [r"(fce_)?bed_days(_\w+)?"],
        "waiting_list": [f"waiting_list{_UNIT}"],
        "booked": [f"planned{_UNIT}"],
    },
    repeats_columns=True,  # Emergency comes again, among the stays with no bed day.
)
_MEASURES = [name for name in (*_LAYOUT.required, *_LAYOUT.optional) if name != "provider"]
_REGION_OR_ICB = r"Y\d\d|Q\w\w"
_KEY = ["provider_code", "measure", "age_from", "age_to"]
SCHEMA = pa.schema(
    dict.fromkeys(("provider_code", "provider_name"), pa.string())
    | {"year": pa.int32(), "measure": pa.string(), "age_from": pa.int32(), "age_to": pa.int32()}
    | {"value": pa.float64(), "place": pa.string()}
)


class _Year(NamedTuple):
    year: int
    place: str
    counts: pd.DataFrame
    """`value` is what is shown, and `hidden` the number of cells that are not."""


def read_admissions(
    folder: InputFolder, suppressed_count: float = DEFAULT_SUPPRESSED_COUNT
) -> pa.Table:
    """England's code is null, as are a total's ages. `year` is when the financial year starts."""
    years: dict[int, _Year] = {}
    for one in read_separately(
        folder, _read_year, [[f] for f in INPUTS["admissions"].files(folder)]
    ):
        kept = years.setdefault(one.year, one)
        if not kept.counts.equals(one.counts):
            raise InputError(
                f"{kept.place}; {one.place}: more than one edition of admissions in "
                f"{one.year}-{(one.year + 1) % 100:02}. Keep one."
            )
    found = [
        counts.assign(
            value=counts["value"] + suppressed_count * counts["hidden"], year=year, place=place
        )
        for _, (year, place, counts) in sorted(years.items())
    ]
    if hidden := sum(frame["hidden"].sum() for frame in found):
        total = sum(frame["value"][frame["provider_code"].notna()].sum() for frame in found)
        folder.warn(
            f"{listing((one.place for one in years.values()), 1)}: {hidden} cell(s) are hidden as "
            f"*. Each counts as {suppressed_count:g}, the var suppressed_count: "
            f"{100 * hidden * suppressed_count / (total or 1):.2g}% of the total."
        )
    return frames.to_arrow(found, SCHEMA)


def _read_year(folder: InputFolder, files: Sequence[InputFile]) -> _Year:
    [file] = files
    table = folder.table(file, _LAYOUT, has_untidy_margins=True)
    columns: list[tuple[str, int | None, int | None, int]] = [
        (name, None, None, table.positions[name]) for name in _MEASURES if name in table
    ]
    columns += [("episodes", *ages, position) for ages, position in _age_columns(table).items()]
    is_note = np.all([table.column(position).blanks() for *_, position in columns], axis=0)
    table = table.where(~is_note)
    codes, names = _providers(table)
    figures = {str(position): _counts(table, position) for *_, position in columns}
    wide = table.frame(code=codes, name=names, **figures)
    wide = wide[~wide["code"].str.fullmatch(_REGION_OR_ICB, na=False).astype(bool)]
    wide = frames.drop_duplicates(wide, ["code"], folder.warn)
    _compare_with_england(folder, table, wide)
    trusts = _trusts(wide["code"])
    name_of = dict(zip(wide["code"].str.removesuffix("-X"), wide["name"], strict=True))
    values = wide[list(figures)]
    hidden = (values < 0).groupby(trusts, dropna=False).sum()
    # A trust's count is missing if any of its sites' is.
    shown = values.clip(lower=0).fillna(np.inf).groupby(trusts, dropna=False).sum()
    keys = pd.DataFrame([column[:3] for column in columns], columns=_KEY[1:])
    counts = pd.DataFrame({"provider_code": shown.index}).merge(keys, how="cross")
    counts["provider_name"] = counts["provider_code"].map(name_of).fillna("England")
    counts["value"] = shown.replace(np.inf, np.nan).to_numpy().ravel()
    counts["hidden"] = hidden.to_numpy().ravel()
    return _Year(_year(file, table), table.place, counts)


def _year(file: InputFile, table: Table) -> int:
    titles = [cell for row in table.above_header for cell in row]
    named = [title for title in titles if "statistics" in fold(title)]
    for text in (*named, *titles, file.stem):
        for match in re.findall(r"(?<!\d)20\d\d ?[-/_\N{EN DASH}] ?(?:20)?\d\d(?!\d)", text):
            try:
                return labels.parse_financial_year(match)
            except ValueError:
                continue
    raise InputError(f"{table.place}: neither its title nor its name has a year, such as 2019-20.")


def _age_columns(table: Table) -> dict[labels.Ages, int]:
    bands = {}
    for position, header in enumerate(table.headers):
        if match := re.fullmatch(r"age (\d.*?) ?(\(fces?\))?", fold(header)):
            try:
                bands[labels.parse_ages(match[1])] = position
            except ValueError as error:
                raise InputError(f"{table.place}: the heading '{header}' {error}.") from None
    if bands:
        require_every_age(table.place, bands)
    return bands


def _providers(table: Table) -> tuple[NDArray[np.object_], NDArray[np.object_]]:
    """A code is under the heading and its name beside it. `Total` may be in either column."""
    at = table.positions["provider"]
    if at > min(table.positions[name] for name in _MEASURES if name in table) - 2:
        raise InputError(f"{table.place}: a provider's code and name must come before its figures.")
    table.refuse_codes_turned_to_numbers(at)
    codes = np.array(table.labels(at, labels.parse_code, required=False), object)
    names = np.array(table.labels(at + 1, readable_name, required=False), object)
    first = np.where(pd.isna(codes), names, codes)
    is_england = np.array([fold(str(label)) in ("total", "england") for label in first], bool)
    if not is_england.any():
        raise InputError(f"{table.place}: the Total row is missing. Use the whole table.")
    table.refuse(pd.isna(codes) & ~is_england, at, "needs a provider's code")
    codes[is_england] = None
    return codes, np.where(pd.isna(names), codes, names)


def _counts(table: Table, position: int) -> NDArray[np.float64]:
    """Hidden cells are -1. These tables write zero as a dash in some years."""
    texts, cells = table.column(position).distinct()
    marks = np.array([fold(text) for text in texts], object)[cells]
    numbers = table.numbers(position, required=False)
    return np.select([marks == "*", marks == "-"], [-1.0, 0.0], numbers)


def _trusts(codes: "pd.Series[str]") -> "pd.Series[str]":
    """`RXK-X` is all of trust RXK but for the sites, such as RXKTC, that have their own rows."""
    split = codes[codes.str.fullmatch(r"\w{3}-X", na=False).astype(bool)].str[:3]
    return codes.mask(codes.str[:3].isin(split), codes.str[:3])


def _compare_with_england(folder: InputFolder, table: Table, wide: pd.DataFrame) -> None:
    episodes, is_england = wide[str(table.positions["episodes"])], wide["code"].isna()
    england, providers = episodes[is_england].sum(), episodes[~is_england].clip(lower=0).sum()
    # Counts are rounded, and a few providers outside England are left out.
    if abs(england - providers) > 0.002 * england:
        folder.warn(
            f"{table.place}: the providers' episodes sum to {providers:,.0f}, and the total is "
            f"{england:,.0f}. The file may be truncated, filtered or edited."
        )
