"""The years from which and to which a user's row applies."""

import numpy as np
from numpy.typing import NDArray

from ukdemog.readers.boundary.labels import parse_financial_year
from ukdemog.readers.boundary.table import Table


def year_span(table: Table, first: str, last: str) -> NDArray[np.float64]:
    """The two columns' years, and NaN for a blank or an absent column. `2030/31` is 2030."""
    span = np.full((2, len(table)), np.nan)
    for years, name in zip(span, (first, last), strict=True):
        if name in table:
            is_given = ~table.column(name).blanks()
            years[is_given] = table.where(is_given).values(name, parse_financial_year, float)
    if last in table:
        table.refuse(span[0] > span[1], last, f"is before the row's {first}")
    return span
