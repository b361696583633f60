"""Numbers as people write them, with either decimal mark and any thousands separator."""

import math
import re
from collections.abc import Iterable
from enum import Enum

import pyarrow as pa
import pyarrow.compute as pc

from ukdemog.readers.boundary.text import MISSING_MARKERS, fold


def _pattern(thousands: str, decimal: str) -> str:
    whole = rf"(\d+|[1-9]\d{{0,2}}([{thousands} ]\d{{3}})+)"
    return rf"^[-+]?({whole}([{decimal}]\d*)?|[{decimal}]\d+)([eE][-+]?\d+)?$"


class DecimalMark(Enum):
    POINT = _pattern(",", ".")
    COMMA = _pattern(".", ",")
    UNKNOWN = r"^[-+]?(\d+|[1-9]\d{0,2}( \d{3})+)([eE][-+]?\d+)?$"


def decimal_mark(texts: Iterable[pa.Array], delimiter: str | None) -> DecimalMark:
    """The mark that a table's cells show: `0,5` and `1,234.5` settle it, `1,234` does not."""
    if delimiter == ",":
        return DecimalMark.POINT
    has_point = has_comma = has_point_before_three_digits = False
    for column in texts:
        cells = pc.utf8_trim_whitespace(
            pc.utf8_normalize(column.unique().cast(pa.string()), "NFKC")
        )
        point = pc.match_substring_regex(cells, DecimalMark.POINT.value)
        comma = pc.match_substring_regex(cells, DecimalMark.COMMA.value)
        has_point |= bool(pc.any(pc.and_not(point, comma)).as_py())
        has_comma |= bool(pc.any(pc.and_not(comma, point)).as_py())
        dotted = pc.and_(pc.and_(point, comma), pc.match_substring(cells, "."))
        has_point_before_three_digits |= bool(pc.any(dotted).as_py())
    if has_point != has_comma:
        return DecimalMark.POINT if has_point else DecimalMark.COMMA
    # With nothing else to go on, `1,234` is taken as British, except among semicolons.
    is_unclear = delimiter == ";" or has_point or has_point_before_three_digits
    return DecimalMark.UNKNOWN if is_unclear else DecimalMark.POINT


def looks_numeric(text: str) -> bool:
    return bool(re.fullmatch(r"[-+]?[.,]?\d[\d.,]*(e[-+]?\d+)?", fold(text)))


def parse_number(text: str, mark: DecimalMark) -> float:
    """The number, or NaN for a missing-value marker."""
    cell = fold(text).replace("\N{MINUS SIGN}", "-")
    if cell in MISSING_MARKERS:
        return math.nan
    if re.match(mark.value, cell, re.ASCII):
        if mark is DecimalMark.COMMA:
            cell = cell.replace(".", "").replace(",", ".")
        number = float(re.sub(r"[, ]", "", cell))
        if math.isinf(number):
            raise ValueError("is not a finite number")
        return number
    if any(re.match(other.value, cell, re.ASCII) for other in DecimalMark):
        raise ValueError(
            "is ambiguous: the file does not show one decimal mark. "
            "Save it with decimal points and no thousands separators"
        )
    raise ValueError("is not a number")
