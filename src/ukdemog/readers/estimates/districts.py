"""Picking the districts out from among the higher areas."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFolder, Table, labels


def district_rows(table: Table) -> Table:
    codes = table.labels("area_code", labels.parse_gss_code)
    table = table.where(codes.isin([code for code in codes.categories if labels.is_district(code)]))
    if not len(table):
        raise InputError(f"{table.place}: holds no district (E06 to E09, W06, S12 or N09).")
    return table


def unpublished(
    folder: InputFolder, table: Table, rows: pd.DataFrame, is_missing: NDArray[np.bool_]
) -> NDArray[np.bool_]:
    """A UK table is blank where a nation has yet to publish. Any other gap is a fault."""
    if not is_missing.any():
        return is_missing
    by_nation = rows.assign(gap=is_missing).groupby([rows["area_code"].str[0], "year"])
    is_unpublished = by_nation["gap"].transform("all").to_numpy(bool)
    if len(gaps := rows[is_unpublished]):
        folder.warn(
            f"{table.place}: has no figures in {listing(gaps['year'].unique())} for "
            f"{listing(gaps['area_code'].unique(), 3)}."
        )
    return is_unpublished
