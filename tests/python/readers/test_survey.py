"""Respondents, and the counts that they are weighted to."""

import datetime as dt
from itertools import product

import pytest
from readers.editing import edited, sample, value_at, with_cell, with_column
from readers.samples import SEXES

COUNTS = "survey/age_sex_counts.csv"
RESPONDENTS = "survey/respondents.csv"
OWN_COLUMNS = {
    "select": [1, None],
    'Pay (£) "net"': [1.5, 2.25],
    "year": ["007", "012"],
    "original_weight": [True, False],
    "row": [dt.date(2015, 2, 1), dt.date(2015, 2, 3)],
    "a.b": ["NA", "text"],
    "serial": [12_345_678_901_234, 2],
}


def two_people(columns):
    header = ["pidp", "age", "sex", "weight", *columns]
    people = [[1, 16, "F", 2.5], [2, 40, "M", 0]]
    others = zip(*columns.values(), strict=True)
    return [header, *([*person, *own] for person, own in zip(people, others, strict=True))]


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "parquet"])
def test_other_columns_keep_their_names_and_types(read, suffix):
    rows, _ = read("respondents", {f"survey/respondents.{suffix}": two_people(OWN_COLUMNS)})
    assert [(row["person_id"], row["age_to"], row["weight"]) for row in rows] == [
        (1, 16, 2.5),
        (2, 40, 0),
    ]
    found = {name: [row[f"survey.{name}"] for row in rows] for name in OWN_COLUMNS}
    assert repr(found) == repr(OWN_COLUMNS)


@pytest.mark.parametrize("spelling", ["%d/%m/%Y", "%m/%d/%Y", "%Y/%m/%d", "%d %b %Y", "%d-%B-%Y"])
def test_dates_that_read_one_way_are_dates(read, spelling):
    dates = [dt.date(2015, 5, 1), dt.date(2015, 2, 14)]
    seen = [date.strftime(spelling) for date in dates]
    rows, _ = read("respondents", {RESPONDENTS: two_people({"seen": seen})})
    assert [row["survey.seen"] for row in rows] == dates


def test_dates_that_could_be_read_either_way_stay_text(read):
    rows, _ = read("respondents", {RESPONDENTS: two_people({"seen": ["01/02/2015", "03/02/2015"]})})
    assert rows[0]["survey.seen"] == "01/02/2015"


def test_columns_that_sql_cannot_tell_apart(refusal):
    files = {RESPONDENTS: two_people({"pay": [1, 2], "PAY": [3, 4]})}
    assert "two columns are named 'PAY'" in refusal("respondents", files)


def test_ids_with_leading_zeros_stay_text(read):
    rows, _ = read("respondents", edited("respondents", with_column("person_id", "0{}".format)))
    assert rows[0]["person_id"] == "0101"


@pytest.mark.parametrize("label", [None, "NA", "Not stated"])
def test_unknown_ethnicity(read, label):
    rows, _ = read("respondents", edited("respondents", with_cell(2, "ethnicity", label)))
    assert value_at(rows, "ethnicity", person_id=101) is None


@pytest.mark.parametrize(
    ("column", "value", "cause"),
    [
        ("person_id", 101, "'101' is a duplicate id"),
        ("person_id", "1.23457E+11", "'1.23457E+11' is a code that Excel has turned"),
        ("weight", -9, "'-9' is negative"),
        ("weight", None, "the empty cell is a missing value"),
        ("age", "18-24", "'18-24' overlaps ages 16-19"),
    ],
)
def test_bad_respondents(refusal, column, value, cause):
    message = refusal("respondents", edited("respondents", with_cell(5, column, value)))
    assert message.startswith(f"{RESPONDENTS}, row 5, column '{column}': {cause}")


def test_a_respondents_file_is_never_taken_for_counts(read):
    [rows] = sample("respondents").values()
    assert read("survey_counts", {"survey/respondents by county.csv": rows}) == ([], "")


def counts(ages_by_year):
    rows = [
        [year, a, s, 10] for year, ages in ages_by_year.items() for a, s in product(ages, SEXES)
    ]
    return {COUNTS: [["year", "age", "sex", "count"], *rows]}


def test_the_top_age_may_differ_between_years(read):
    rows, _ = read("survey_counts", counts({2018: range(91), 2021: [*range(106), 110]}))
    assert len(rows) == 2 * (91 + 107)


def test_an_age_missing_from_the_counts(refusal):
    message = refusal(
        "survey_counts", counts({2018: range(91), 2019: [*range(50), *range(51, 91)]})
    )
    assert "missing, starting with year 2019, sex female, age 50" in message


def test_one_file_of_dated_ethnic_counts_gives_the_totals_too(read):
    cells = product((2018, 2019), (16, 17), SEXES, ("White", "Other"))
    table = [["year", "age", "sex", "ethnicity", "count"], *([*c, c[1] + 0.5] for c in cells)]
    rows, _ = read("survey_counts", {"survey/counts.csv": table})
    assert value_at(rows, "people", year=2019, age=17, sex="male", ethnicity=None) == 35
    assert value_at(rows, "people", year=2019, age=17, sex="male", ethnicity="Other") == 17.5


def test_undated_ethnic_counts_need_the_totals(refusal):
    files = sample("survey_counts")
    del files[COUNTS]
    assert "age_sex_counts.csv is needed too" in refusal("survey_counts", files)
