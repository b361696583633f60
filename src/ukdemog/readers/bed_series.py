"""NHS England's series of overnight beds: a file of beds available, and one of beds occupied."""

import datetime as dt
import re
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, frames, labels
from ukdemog.readers.boundary.text import identifier

_NAME = re.compile(r"kh03_(available|occupied)_(overnight|day)")
_FIGURES = {"available": "beds_open", "occupied": "beds_occupied"}
_LAYOUT = Layout(
    {
        "organisation_code": ["org_code"],
        "sector": [],
        "effective_snapshot_date": [],
        "number_of_beds": [],
    }
)
_SECTORS = ("general_acute", "maternity")
_OTHER_SECTORS = re.compile("learning_disabilit(y|ies)|mental_(illness|health)|total")
_ENGLAND = ("ENG", "ENGLAND", "E92000001", "TOTAL")
_QUARTER = ["year", "quarter", "sector"]
_FIRST_YEAR = 2010
"""Before it the count was yearly, and took in beds that no consultant led."""
_MOST_UNMATCHED = 0.01


def is_series(file: InputFile) -> bool:
    return bool(_NAME.search(file.stem))


def read_series(folder: InputFolder, files: Sequence[InputFile]) -> pd.DataFrame | None:
    """A row for each trust, quarter and sector. England's, with no code, is the trusts' sum."""
    found: dict[str, list[InputFile]] = {}
    for file in files:
        [(block, time)] = _NAME.findall(file.stem)[:1]
        if time == "day":
            folder.warn(f"{file.path}: ignored, as it gives beds open by day and not overnight.")
        else:
            found.setdefault(block, []).append(file)
    if not found:
        return None
    chosen = {block: folder.single(found[block], f"the series of beds {block}") for block in found}
    trusts = pd.DataFrame(
        {_FIGURES[block]: _read_file(folder, file) for block, file in chosen.items()}
    ).reindex(columns=list(_FIGURES.values()))
    england = trusts.groupby(_QUARTER).sum(min_count=1)
    for block, other in zip(_FIGURES, reversed(_FIGURES), strict=True):
        if block not in chosen:
            folder.inform(f"{chosen[other].path}: the series of beds {block} is not beside it.")
            continue
        # A sum that leaves trusts out would pass for a fall in England's beds.
        unmatched = trusts[_FIGURES[other]].where(trusts[_FIGURES[block]].isna())
        is_short = unmatched.groupby(_QUARTER).sum() > _MOST_UNMATCHED * england[_FIGURES[other]]
        if is_short.any():
            england.loc[is_short, _FIGURES[block]] = np.inf
            short = dict.fromkeys(f"Q{q} of {year}" for year, q, _ in england.index[is_short])
            folder.warn(
                f"{chosen[block].path}: lacks trusts that {chosen[other].path} has, in "
                f"{listing(short, 4)}. It may be truncated, filtered or edited."
            )
    rows = [trusts.reset_index(), england.replace(np.inf, np.nan).reset_index()]
    place = " and ".join(file.path for file in chosen.values())
    return pd.concat(rows).assign(provider_name=None, place=place)


def _read_file(folder: InputFolder, file: InputFile) -> "pd.Series[float]":
    table = folder.table(file, _LAYOUT)
    periods = table.values("effective_snapshot_date", _parse_quarter_end, int)
    if (is_early := periods[:, 0] < _FIRST_YEAR).any():
        folder.inform(
            f"{table.place}: skipped the years before April {_FIRST_YEAR}, when beds were counted "
            "differently."
        )
        table, periods = table.where(~is_early), periods[~is_early]
    sectors = table.labels("sector", _parse_sector)
    if _SECTORS[0] not in sectors.categories:
        raise InputError(f"{table.place}: has no quarter's beds for the sector General & Acute.")
    frame = table.frame(
        provider_code=table.labels("organisation_code", _parse_organisation).astype(object),
        year=periods[:, 0],
        quarter=periods[:, 1],
        sector=sectors.astype(object),
        beds=table.numbers("number_of_beds", required=False),
    )
    is_wanted = frame["sector"].isin(_SECTORS) & ~frame["provider_code"].isin(_ENGLAND)
    key = ["provider_code", *_QUARTER]
    return frames.drop_duplicates(frame[is_wanted], key, folder.warn).set_index(key)["beds"]


def _parse_organisation(text: str) -> str:
    if not re.fullmatch(r"[A-Z0-9]+", code := labels.parse_code(text)):
        raise ValueError("is not an organisation's code, such as RTD")
    return code


def _parse_sector(text: str) -> str:
    name = identifier(text).replace("_and_", "_")
    if name not in _SECTORS and not _OTHER_SECTORS.fullmatch(name):
        raise ValueError(
            "is not a sector: General & Acute, Maternity, Mental Illness or Learning Disabilities"
        )
    return name


def _parse_quarter_end(text: str) -> tuple[int, int]:
    """The year in which the financial year starts, and its quarter."""
    day = labels.parse_date(text)
    if day.month % 3 or (day + dt.timedelta(days=1)).day != 1:
        raise ValueError("is not the last day of a quarter, such as 30/06/2024")
    return (day.year - 1, 4) if day.month == 3 else (day.year, day.month // 3 - 1)
