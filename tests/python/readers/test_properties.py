"""The parsers that we wrote give the right value or our own error, whatever they are given.

The cases are seeded. UKDEMOG_FUZZ_CASES=100000 tries that many fresh ones for each property.
"""

import datetime as dt
import io
import math
import os
import struct
from contextlib import suppress
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xlsxwriter
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from ukdemog.errors import InputError
from ukdemog.readers.boundary import labels
from ukdemog.readers.boundary.bands import bands_to_ages
from ukdemog.readers.boundary.numbers import DecimalMark, looks_numeric, parse_number
from ukdemog.readers.boundary.rds import read_rds, unpack
from ukdemog.readers.boundary.text import MISSING_MARKERS, fold
from ukdemog.readers.boundary.typed import TypedSheet
from ukdemog.readers.boundary.workbooks import excel_sheets, spreadsheetml_sheets

FUZZ_CASES = int(os.environ.get("UKDEMOG_FUZZ_CASES", 0))
cases = settings(
    max_examples=FUZZ_CASES or 150,
    derandomize=not FUZZ_CASES,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
PACKED = [path.read_bytes() for path in sorted((Path(__file__).parent / "rds").glob("*.rds"))]
R_FILES = [*PACKED, *(unpack("f", data) for data in PACKED)]
PIECES = [
    *"0123456789 +-.,/<>eE",
    "999",
    "to",
    "under",
    "aged ",
    " years",
    "and over",
    "jan",
    "٣",
    "²",
]
label = st.one_of(
    st.text(),
    st.lists(st.sampled_from(PIECES), max_size=10).map("".join),
    st.builds(str.__mul__, st.sampled_from(PIECES), st.integers(300, 5000)),
)
age = st.integers(0, 120)


@st.composite
def damaged_rds(draw):
    data = bytearray(draw(st.sampled_from(R_FILES)))
    patch = st.one_of(
        st.binary(max_size=8),
        st.sampled_from(
            [-1, 0, 1, 2, 9, 13, 14, 16, 19, 22, 238, 254, 0x1FF, 0x402, 2**31 - 1]
        ).map(struct.Struct(">i").pack),
        st.floats().map(struct.Struct(">d").pack),
    )
    for new in draw(st.lists(patch, min_size=1, max_size=4)):
        at = draw(st.integers(0, len(data)))
        data[at : at + draw(st.sampled_from([len(new), len(new), 0, 4]))] = new
    return bytes(data)


@cases
@given(
    st.one_of(damaged_rds(), st.binary(), st.binary().map(b"X\n\0\0\0\2\0\0\0\0\0\0\0\0".__add__))
)
def test_any_bytes_are_a_usable_table_or_our_error(data):
    try:
        sheet = TypedSheet(read_rds("f.rds", data))
    except InputError as error:
        assert str(error).startswith("f.rds: ")
        return
    for column in sheet.body(0).columns:
        texts, positions = column.distinct()
        assert len(positions) == len(column.blanks()) == len(sheet.table)
        assert all(isinstance(text, str) for text in texts)


@cases
@given(label)
def test_any_label_is_read_or_refused_in_our_words(text):
    for parse in (
        labels.parse_age_row,
        labels.parse_single_age,
        labels.parse_sex,
        labels.parse_month,
        labels.parse_gss_code,
    ):
        try:
            parse(text)
        except ValueError as error:
            assert str(error).startswith(("is ", "reads as "))
    with suppress(ValueError):
        low, high = labels.parse_ages(text)
        assert 0 <= low <= high <= labels.OPEN_ENDED


@cases
@given(age, age, st.sampled_from(["{}-{}", "{} - {}", "{} to {}", "Aged {}\N{EN DASH}{} years"]))
def test_a_band_is_read_back_unless_it_runs_backwards(low, high, form):
    if low <= high:
        assert labels.parse_ages(form.format(low, high)) == (low, high)
    else:
        with pytest.raises(ValueError, match="not a possible age"):
            labels.parse_ages(form.format(low, high))


@cases
@given(st.sets(st.integers(1, 110), min_size=1))
def test_bands_that_meet_give_each_age_once(breaks):
    low = np.array([0, *sorted(breaks)], np.int16)
    high = np.array([*(low[1:] - 1), labels.OPEN_ENDED], np.int16)
    ages = bands_to_ages(pd.DataFrame({"low": low, "high": high}), low, high)
    assert list(ages["age"]) == list(range(max(breaks) + 1))
    assert ages["age"].between(ages["low"], ages["high"]).all()


@cases
@given(
    st.dates(dt.date(1970, 1, 1), dt.date(2068, 1, 1)).map(lambda date: date.replace(day=1)),
    st.sampled_from(["%Y-%m-%d", "%d/%m/%Y", "%d/%m/%y", "%d %B %Y", "%d-%b-%y", "%Y%m%d"]),
)
def test_a_month_is_read_back(month, form):
    assert labels.parse_month(month.strftime(form)) == month


@cases
@given(label, st.sampled_from(DecimalMark))
def test_any_text_is_a_finite_number_a_marker_or_refused(text, mark):
    looks_numeric(text)
    try:
        number = parse_number(text, mark)
    except ValueError as error:
        assert str(error).startswith("is ")
    else:
        assert math.isfinite(number) or fold(text).replace("\N{MINUS SIGN}", "-") in MISSING_MARKERS


@cases
@given(st.floats(-1e12, 1e12), st.integers(0, 6), st.sampled_from(["", ",", " ", "\xa0"]))
def test_a_number_is_read_back_with_either_mark(number, places, separator):
    british = f"{number:,.{places}f}".replace(",", separator)
    continental = british.translate(str.maketrans(",.", ".,"))
    assert parse_number(british, DecimalMark.POINT) == round(number, places)
    assert parse_number(continental, DecimalMark.COMMA) == round(number, places)


def test_a_stray_value_in_a_sheets_far_corner_is_refused():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write("A1", "age")
        sheet.write("XFD1048576", 1)
    with pytest.raises(InputError, match="furthest value"):
        excel_sheets("f", file.getvalue())
    [sheet] = spreadsheetml_sheets(
        "f",
        b'<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" '
        b'xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet>'
        b'<Row ss:Index="1000000"><Cell ss:Index="16000"/></Row></Worksheet></Workbook>',
    )
    with pytest.raises(InputError, match="furthest value"):
        sheet.head()
