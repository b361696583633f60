"""Codes 1 and 2 are checked against the data where it can tell, and reported where it cannot."""

import pytest
from readers import samples
from readers.editing import edited, sample, with_column

SWAPPED = "the data shows that sex 1 = female, 2 = male"


def coded(reader, male, female):
    def code(sex):
        return sex and (male if sex.startswith("m") else female)

    return {
        path: with_column("SEX" if reader == "snpp" else "sex", code)(rows)
        if "ethnic" not in path
        else rows
        for path, rows in sample(reader).items()
    }


@pytest.mark.parametrize("reader", ["snpp", "abpe", "survey_counts"])
def test_either_coding_of_a_population(read, clean, reader):
    assert read(reader, coded(reader, 1, 2)) == (clean(reader), "")
    rows, warnings = read(reader, coded(reader, 2, 1))
    assert rows == clean(reader)
    assert SWAPPED in warnings


@pytest.mark.parametrize(
    ("reader", "build"),
    [("mye", samples.mye_table), ("npp", lambda codes: samples.npp_workbook(codes=codes))],
)
def test_ons_tables_in_which_one_is_female(read, clean, reader, build):
    rows, warnings = read(reader, edited(reader, lambda _: build((2, 1))))
    assert rows == clean(reader)
    assert SWAPPED in warnings


def test_evidence_that_disagrees(refusal):
    def more_girls_born(rows):
        at = rows[0].index("births_2012")
        return [[*r[:at], r[at] * 2, *r[at + 1 :]] if r[3] == 2 else r for r in rows]

    assert "disagree on whether 1 means male" in refusal("mye", edited("mye", more_girls_born))


@pytest.mark.parametrize("reader", ["activity", "activity_rates", "respondents", "confidence"])
def test_codes_that_cannot_be_checked(read, clean, reader):
    rows, warnings = read(reader, coded(reader, 1, 2))
    assert rows == clean(reader)
    assert "took sex 1 = male, 2 = female" in warnings
