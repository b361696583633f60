"""Years as people give them, and the span of years to which a row applies."""

import re
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ukdemog.readers.boundary.labels import parse_date, parse_financial_year
from ukdemog.readers.boundary.layout import header_year
from ukdemog.readers.boundary.table import Table
from ukdemog.readers.boundary.text import fold, identifier

_YEAR = r"\d{4}(?:[-/_](?:\d\d|\d{4}))?"
_PERIOD = re.compile(rf"x?({_YEAR}) ?(?:[-/_.]|to) ?({_YEAR}|\d\d)")


def parse_closing_year(text: str) -> int:
    """A year, a date's year, or the one in which a period ends: `2023/24` is 2024."""
    if re.search(r"[<>≤≥]|[-+…\N{EN DASH}]\W*$|\.\.$", fold(text)):
        raise ValueError("is open-ended: give its first and last years")
    try:
        return header_year(identifier(text)) or parse_date(text).year
    except ValueError:
        raise ValueError("is not a year, such as 2024 or 2023/24") from None


def parse_closing_years(text: str) -> tuple[int, int]:
    """The first and last of `2026-2030` or `2025/26 to 2029/30`. `2025-2026` is one year."""
    try:
        return (parse_closing_year(text),) * 2
    except ValueError:
        if not (match := _PERIOD.fullmatch(fold(text).replace("\N{EN DASH}", "-"))):
            raise
    first = parse_closing_year(match[1])
    last = parse_closing_year(match[2] if len(match[2]) > 2 else match[1][:2] + match[2])
    if last < first:
        raise ValueError("ends before it starts")
    return first, last


def year_span(
    table: Table, first: str, last: str, parser: Callable[[str], int] = parse_financial_year
) -> NDArray[np.float64]:
    """The two columns' years, and NaN for a blank or an absent column."""
    span = np.full((2, len(table)), np.nan)
    for years, name in zip(span, (first, last), strict=True):
        if name in table:
            is_given = ~table.column(name).blanks()
            years[is_given] = table.where(is_given).values(name, parser, float)
    if last in table:
        table.refuse(span[0] > span[1], last, f"is before the row's {first}")
    return span
