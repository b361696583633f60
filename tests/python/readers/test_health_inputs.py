"""Counts of activity, NHS England's HES file and the metalog's coefficients."""

import json

import pandas as pd
import pytest
from readers import samples
from readers.editing import edited, with_cell, with_column, without_column

from ukdemog.readers import READERS, InputFolder

HES = "health/HES_M8_OPEN_DATA_AGE_GROUPS.csv"
METALOG = "health/hsa_metalog_parameters.json"


def hes_rows():
    months = [(f"month {n}", 202399) for n in range(12)] + [("month 12", 202408)]
    return [["Month_Ending", "FY_End_Date", "PARTYEAR", "Age_Band", "FAE", "EMERGENCY"]] + [
        [month, "31MAR2024", period, band, 10 * number, number]
        for month, period in months
        for number, band in enumerate(("01. 0 - 4", "02. 5", "03. 6+", "04. unknown"), 1)
    ]


def test_hes_months_are_summed_over_the_last_whole_year(read):
    rows, warnings = read("activity_counts", {HES: hes_rows()})
    assert {(row["year"], row["sex"], row["provider_code"]) for row in rows} == {(2023, None, None)}
    assert {
        (row["age_from"], row["age_to"]): row["count"]
        for row in rows
        if row["activity_type"] == "FAE"
    } == {(0, 4): 120, (5, 5): 240, (6, 999): 360, (-1, -1): 480}
    assert (len(rows), warnings) == (8, "")


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda rows: [rows[0], *rows[5:]], "has 11 months, not 12"),
        (lambda rows: [rows[0], *rows[2:]], "1 row(s) are missing"),
        (with_column("PARTYEAR", lambda _: 202408), "no whole financial year"),
        (with_cell(3, "FAE", ":"), "row 3, column 'FAE'"),
    ],
)
def test_a_broken_hes_file(refusal, edit, message):
    assert message in refusal("activity_counts", {HES: edit(hes_rows())})


@pytest.mark.parametrize("year", ["2023/24", "2023-24", "2023/2024", 202324, "FY 2023-24"])
def test_a_financial_year_is_the_one_in_which_it_starts(read, clean, year):
    files = edited("activity_counts", with_column("year", lambda _: year))
    assert read("activity_counts", files) == (clean("activity_counts"), "")


def test_two_years_that_do_not_follow_are_refused(refusal):
    files = edited("activity_counts", with_cell(2, "year", "2023-04"))
    assert "is not a year, such as 2023 or 2023/24" in refusal("activity_counts", files)


def test_types_may_differ_in_bands_and_in_having_sexes(read):
    more = [["Births", None, 2023, "Unknown", band, "*"] for band in ("15-29", "30-44")]
    rows, warnings = read("activity_counts", edited("activity_counts", lambda rows: rows + more))
    births = [row for row in rows if row["activity_type"] == "Births"]
    assert [(r["sex"], r["provider_code"], r["count"]) for r in births] == [(None, None, 4)] * 2
    assert "2 cell(s) are hidden" in warnings
    assert "no activity: 'Births' (0-14, 45-100)" in warnings


def test_rows_that_differ_only_in_another_column_are_not_duplicates(refusal):
    def by_month(rows):
        return [[*rows[0], "month"], *([*row, month] for row in rows[1:] for month in (1, 2))]

    assert "Sum the activity" in refusal("activity_counts", edited("activity_counts", by_month))


def test_counts_need_no_sex(read):
    def persons(rows):
        return without_column("sex")([row for row in rows if row[3] != "male"])

    rows, _ = read("activity_counts", edited("activity_counts", persons))
    assert {row["sex"] for row in rows} == {None}


def test_rates_that_start_late_are_mentioned_once(read):
    files = edited("activity_rates", lambda rows: [row for row in rows if row[2] != "0-4"])
    _, warnings = read("activity_rates", files)
    assert warnings.count("\n") == 0
    assert "rates start at age 5 for 'A&E', 'Elective'" in warnings


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda text: text[:-20], "is truncated, or is not JSON"),
        (lambda text: "[]", "must map each year"),
        (lambda text: "<html></html>", "a web page"),
        (lambda text: text.replace('"2023"', '"2025"'), "missing the years 2023, 2024"),
        (lambda text: text.replace('"2023"', '"2022"'), "2022 is given twice"),
        (lambda text: text.replace('"m"', '"female"'), "must have f and m"),
        (lambda text: text.replace("0.25", "NaN"), "not a finite number"),
        (lambda text: text.replace('"upper_bound": 100', '"upper_bound": 1'), "must be 100"),
    ],
)
def test_a_broken_metalog_file(refusal, edit, message):
    found = refusal("metalog", {METALOG: edit(samples.metalog()[METALOG])})
    assert found.startswith(METALOG)
    assert message in found


def test_a_metalog_file_saved_on_windows(read, clean):
    text = json.dumps(json.loads(samples.metalog()[METALOG]), indent=2).replace("\n", "\r\n")
    assert read("metalog", {METALOG: text.encode("utf-16")}) == (clean("metalog"), "")


def test_the_real_counts_keep_their_totals(shared_data):
    folder = InputFolder(shared_data / "recent")
    ours = READERS["activity_counts"].read(folder).to_pandas().groupby("activity_type")["count"]
    own = pd.read_csv(folder.root / "health/activity_counts.csv").groupby("activity_type")["count"]
    hes = pd.read_csv(folder.root / HES).query("PARTYEAR == 202399").iloc[:, 5:]
    assert ours.sum().to_dict() == own.sum().to_dict() | hes.sum().to_dict()
    assert [note for note in folder.notes if note.level == "warning"] == []


def test_the_real_month_13_file_gives_its_newest_year(shared_data, read):
    paths = [*shared_data.glob("reported/health/HES*"), *shared_data.glob("recent/health/HES*")]
    rows, warnings = read("activity_counts", {f"health/{p.name}": p.read_bytes() for p in paths})
    assert (len(paths), {row["year"] for row in rows}, warnings) == (3, {2024}, "")
    assert sum(row["count"] for row in rows if row["activity_type"] == "FAE") == 18_460_137


def test_the_older_name_is_read_and_a_pandemic_year_is_told(shared_data, read):
    [path] = shared_data.glob("reported/health/*AGE_BANDS.csv")
    rows, warnings = read("activity_counts", {f"health/{path.name}": path.read_bytes()})
    assert {row["year"] for row in rows} == {2020}
    assert "2020/21, when the pandemic cut activity" in warnings


@pytest.mark.parametrize("period", [202312, 202313])
def test_a_year_is_whole_before_it_is_final(read, period):
    provisional = with_column("PARTYEAR", lambda old: period if old == 202399 else old)(hes_rows())
    assert read("activity_counts", {HES: provisional}) == read("activity_counts", {HES: hes_rows()})


def test_hes_codes_for_infants_and_unknown_ages(read):
    cells = {7001: 5, 7002: 5, 7007: 1, "1-4": 20, "5+": 30, 999: 3}
    table = [["activity_type", "year", "age", "count"], *(["A", 2023, *c] for c in cells.items())]
    rows, warnings = read("activity_counts", {"health/activity_counts.csv": table})
    totals = {(row["age_from"], row["age_to"]): row["count"] for row in rows}
    assert (totals, warnings) == ({(-1, -1): 3, (0, 0): 11, (1, 4): 20, (5, 999): 30}, "")


def with_units(*rows):
    header = ["activity_type", "provider_code", "year", "age", "count", "Unit"]
    body = ([name, provider, 2023, age, 5, unit] for name, provider, age, unit in rows)
    return {"health/activity_counts.csv": [header, *body]}


@pytest.mark.parametrize("unit", ["visits", "visits a year", "visits per annum", "visits/year"])
def test_one_row_gives_its_type_a_unit(read, unit):
    files = with_units(("A", "", "0-64", ""), ("a", "", "65+", unit), ("B", "", "0+", ""))
    rows, warnings = read("activity_counts", files)
    found = {(row["activity_type"].upper(), row["unit"]) for row in rows}
    assert (found, warnings) == ({("A", "visits"), ("B", None)}, "")


def test_a_type_with_two_units_is_given_neither(read, refusal):
    rows, warnings = read(
        "activity_counts", with_units(("A", "RAA", "0+", "spells"), ("A", "RBB", "0+", "bed days"))
    )
    assert [row["unit"] for row in rows] == [None, None]
    assert "activity_counts.csv: 'A' has several units (spells, bed days)" in warnings
    # Equal counts must not pass as one row given twice.
    twice = with_units(("A", "", "0+", "spells"), ("A", "", "0+", "bed days"))
    assert "row 3, column 'Unit': 'bed days' is not the unit" in refusal("activity_counts", twice)


def test_a_percentage_is_not_taken_for_a_rate(refusal):
    files = edited("activity_rates", with_cell(1, "rate", "rate (%)"))
    assert "'rate (%)' is headed as a percentage" in refusal("activity_rates", files)
