"""A column of shares, as fractions or percentages."""

import re
from dataclasses import replace

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.readers.boundary.cells import Column
from ukdemog.readers.boundary.folder import InputFolder
from ukdemog.readers.boundary.table import Table
from ukdemog.readers.boundary.text import identifier
from ukdemog.readers.boundary.usual_names import PERCENT


def read_shares(folder: InputFolder, table: Table) -> NDArray[np.float64]:
    """`50%` is a half, and so is 50 under a heading that says per cent. A blank is NaN."""
    column = table.column("share")
    texts, positions = column.distinct()
    has_sign = np.array([text.strip().endswith("%") for text in texts], bool)[positions]
    if has_sign.any():
        bare = pa.array([text.strip().removesuffix("%") for text in texts]).take(positions)
        columns = [Column(bare) if each is column else each for each in table.columns]
        table = replace(table, columns=columns)
    shares = table.numbers("share", required=False)
    table.refuse(np.isnan(shares) & ~column.blanks(), "share", "is a missing value, not a share")
    header = table.headers[table.positions["share"]]
    is_percent = has_sign
    if "%" in header or re.fullmatch(PERCENT, identifier(header)):
        if (shares[~has_sign] > 1).any():
            is_percent = np.ones_like(has_sign)
        elif (shares[~has_sign] > 0).any():
            folder.warn(
                f"{table.place}: nothing in column '{header}' is above 1, so 0.5 is taken as a "
                "half. Head it share, or write 50%, to be sure."
            )
    shares = np.where(is_percent, shares / 100, shares)
    table.refuse(shares > 1, "share", "is above 1, or 100%")
    return shares
