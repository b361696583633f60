"""Estimates for LSOAs, MSOAs and wards, in any mix of layouts and editions."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFile, InputFolder, frames
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.boundary.labels import PERSONS, SEXES
from ukdemog.readers.boundary.separately import read_separately
from ukdemog.readers.catalogue import INPUTS
from ukdemog.readers.small_areas.tables import read_table

_KEY = ["area_code", "year"]
SCHEMA = pa.schema(
    dict.fromkeys(("area_code", "area_name", "district_code"), pa.string())
    | {"year": pa.int32(), "people": pa.list_(pa.float64()), "place": pa.string()}
    | {"edition": pa.int32()}
)


def read_small_areas(folder: InputFolder) -> pa.Table:
    """`people` is by age to 90+: females and then males, or 91 figures for both together.

    Where files overlap, the one that runs latest is the later edition. `edition` is the latest
    year of boundaries that has the area, or zero.
    """
    groups = [[file] for file in INPUTS["small_areas"].files(folder)]
    files = read_separately(folder, _read_file, groups)
    if not files:
        return SCHEMA.empty_table()
    frame = pd.concat([rows.assign(end=rows["year"].max()) for rows in files], ignore_index=True)
    frame["latest"] = frame.groupby(_KEY)["edition"].transform("max")
    for rank in ("end", "edition"):
        frame = frame[frame[rank] == frame.groupby(_KEY)[rank].transform("max")]
    frame = frame.assign(edition=frame["latest"])
    frame = frames.drop_duplicates(frame, [*_KEY, "sex"], folder.warn)
    return _one_row_a_year(frame.sort_values([*_KEY, "sex"]))


def _read_file(folder: InputFolder, files: Sequence[InputFile]) -> pd.DataFrame:
    [file] = files
    sheets = folder.sheets(file)
    yearly = [sheet for sheet in sheets_named(file, sheets, r"^mid_?\d{4}") if sheet.name]
    choices = [[sheet] for sheet in yearly] or [list(sheets)]
    frame = pd.concat([read_table(folder, file, choice) for choice in choices], ignore_index=True)
    # ONS's ward workbook has each year twice, on two years' wards.
    latest = frame.groupby([frame["area_code"].str[:3], "year"])["edition"].transform("max")
    is_superseded = frame["edition"].between(1, latest - 1)
    for place in frame["place"][is_superseded].unique():
        folder.inform(f"{place}: skipped, as another sheet has that year on later boundaries.")
    return frame[~is_superseded]


def _one_row_a_year(frame: pd.DataFrame) -> pa.Table:
    is_one_sex = frame["sex"] != PERSONS
    sexes = is_one_sex.groupby([frame[name] for name in _KEY]).transform("sum")
    for _, row in frame[is_one_sex & (sexes < len(SEXES))][:1].iterrows():
        raise InputError(
            f"{row['place']}, row {row['row']}: {row['area_code']} has only {row['sex']}s in "
            f"{row['year']}. The file may be truncated or filtered."
        )
    frame = frame[is_one_sex | (sexes == 0)]
    people = np.frombuffer(b"".join(frame["people"]))
    is_first = ~frame.duplicated(_KEY).to_numpy()
    starts = np.append(np.flatnonzero(is_first), len(frame)) * (len(people) // len(frame))
    table = frames.to_arrow([frame[is_first]], SCHEMA.remove(SCHEMA.get_field_index("people")))
    lists = pa.ListArray.from_arrays(pa.array(starts, pa.int32()), people)
    return table.append_column("people", lists).select(SCHEMA.names)
