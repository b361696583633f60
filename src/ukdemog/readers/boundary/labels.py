"""The spellings of sex, age, dates and area codes. Each parser raises ValueError with the cause."""

import datetime as dt
import re
from functools import lru_cache
from typing import NamedTuple

from ukdemog.readers.boundary.text import fold, keyword

FEMALE, MALE, PERSONS = "female", "male", "persons"
SEXES = (FEMALE, MALE)
OPEN_ENDED = 999
_OLDEST_AGE = 130
_LONGEST_AGE_LABEL = 100


class Ages(NamedTuple):
    low: int
    high: int


BIRTH = Ages(-1, -1)
ALL_AGES = Ages(-2, -2)

_SEX_WORDS = {
    **dict.fromkeys(("m", "male", "males", "man", "men", "boys", "1"), MALE),
    **dict.fromkeys(("f", "female", "females", "woman", "women", "girls", "2"), FEMALE),
    **dict.fromkeys(("p", "persons", "person", "people", "all", "all persons", "total"), PERSONS),
}
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE_LIKE = re.compile(rf"\d+[-/.]\d+[-/.]\d+.*|\d+/\d+|.*\b{_MONTH}.*|[2-5]\d{{4}}")
_DATE_FORMATS = ("%Y %m %d", "%d %m %Y", "%d %m %y", "%d %b %Y", "%d %B %Y", "%d %b %y", "%B %d %Y")
_EXCEL_EPOCH = dt.date(1899, 12, 30)


def _plain(text: str) -> str:
    """The folded label, with a whole number such as `1.0` or `1E+00` as its digits."""
    cell = keyword(text)
    if re.fullmatch(r"\d+([.,]\d+)?(e[-+]?0?\d)?", cell, re.ASCII):
        number = float(cell.replace(",", "."))
        return str(int(number)) if number.is_integer() else cell
    return cell


def parse_sex_or_persons(text: str) -> str:
    try:
        return _SEX_WORDS[_plain(text)]
    except KeyError:
        raise ValueError("is not a sex: use female and male, F and M, or 2 and 1") from None


def parse_sex(text: str) -> str:
    sex = parse_sex_or_persons(text)
    if sex == PERSONS:
        raise ValueError("is both sexes together: give female and male separately")
    return sex


@lru_cache(maxsize=1024)
def parse_age_row(text: str) -> Ages:
    """As `parse_ages`, in tables that also have rows for `All ages` or `Birth`."""
    special = {"all ages": ALL_AGES, "all": ALL_AGES, "total": ALL_AGES, "birth": BIRTH}
    return special.get(_plain(text)) or parse_ages(text)


def parse_ages(text: str) -> Ages:
    """A single age, a band, or an open-ended top age."""
    # NHS England numbers its bands so that they sort: `01. 0 - 4`.
    cell = re.sub(r"^\d\d?\. (?!\d+\. )", "", _plain(text).replace("\N{EN DASH}", "-"))
    if len(cell) > _LONGEST_AGE_LABEL:
        raise ValueError("is not an age, such as 7, 5-9 or 90+")
    if _DATE_LIKE.fullmatch(cell):
        raise ValueError(
            "is a date: Excel has probably turned an age band such as 5-9 into one. "
            "Use the original file, or format the column as text and retype it"
        )
    cell = re.sub(r"^aged? ?| ?years?( of age| old)?\b", "", cell)
    if match := re.fullmatch(r"(\d+)", cell):
        ages = Ages(int(match[1]), int(match[1]))
    elif match := re.fullmatch(r"(\d+) ?(?:-|to) ?(\d+)", cell):
        ages = Ages(int(match[1]), int(match[2]))
    elif match := re.fullmatch(r"(\d+) ?(?:\+|plus|(?:and|or|&) (?:over|older|above))", cell) or (
        # Publishers write ">90" for 90 and over.
        re.fullmatch(r"(?:>=?|≥) ?(\d+)", cell)
    ):
        ages = Ages(int(match[1]), OPEN_ENDED)
    elif match := re.fullmatch(r"(?:under|<) ?(\d+)", cell):
        ages = Ages(0, int(match[1]) - 1)
    else:
        raise ValueError("is not an age, such as 7, 5-9 or 90+")
    if ages.low > min(ages.high, _OLDEST_AGE) or ages.high > OPEN_ENDED:
        raise ValueError("is not a possible age")
    return ages


def parse_single_age(text: str) -> int:
    """A single year of age; the top one may be open-ended."""
    ages = parse_ages(text)
    if ages.high not in (ages.low, OPEN_ENDED):
        raise ValueError("is a band, and this table needs single years of age")
    return ages.low


def parse_date(text: str) -> dt.date:
    return _parse_date(re.sub(r"[ t]0?0:00(:00)?(\.0+)?(z|\+00:00)?$", "", fold(text)))


def parse_financial_year(text: str) -> int:
    """A year, or a financial year as the one in which it starts: `2023/24` is 2023."""
    cell = re.sub(r"^fy ?", "", _plain(text).replace("\N{EN DASH}", "-"))
    match = re.fullmatch(r"((?:19|20|21)\d\d)(?: ?[-/_]? ?(\d\d|\d{4}))?", cell, re.ASCII)
    if not match or not str(int(match[1]) + 1).endswith(match[2] or ""):
        raise ValueError("is not a year, such as 2023 or 2023/24")
    return int(match[1])


def parse_month(text: str) -> dt.date:
    """The first of a month. Dates are read day first, so a month-first file fails here."""
    date = parse_date(text)
    if date.day != 1:
        raise ValueError(f"reads as {date.day} {date:%B %Y} (day first), not the first of a month")
    return date


def _parse_date(cell: str) -> dt.date:
    if match := re.fullmatch(r"([2-7]\d{4})([.,]0+)?", cell):
        return _EXCEL_EPOCH + dt.timedelta(days=int(match[1]))
    cell = re.sub(r"^(\d{4})(\d\d)(\d\d)$", r"\1-\2-\3", cell)
    for date_format in _DATE_FORMATS:
        try:
            return dt.datetime.strptime(re.sub(r"[-/., ]+", " ", cell), date_format).date()
        except ValueError:
            continue
    raise ValueError("is not a date, such as 2021-07-01 or 01/07/2021")


def looks_like_date(text: str) -> bool:
    return bool(re.match(r"\d+([-/.])\w+\1\d+", fold(text)))


def parse_code(text: str) -> str:
    return fold(text).upper()


def is_total(text: str) -> bool:
    return bool(re.search(r"(^| )(sub-?)?totals?:?$", fold(text)))


def parse_gss_code(text: str) -> str:
    code = parse_code(text)
    if not re.fullmatch(r"[A-Z]\d{8}|TL[A-Z]\w{0,2}", code, re.ASCII):
        raise ValueError("is not an area code, such as E06000023")
    return code


def is_english_district(code: str) -> bool:
    return code.startswith(("E06", "E07", "E08", "E09"))


def is_district(code: str) -> bool:
    return is_english_district(code) or code.startswith(("W06", "S12", "N09"))
