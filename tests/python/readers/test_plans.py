"""Planned homes, by row and as a council's trajectory."""

import pytest
from readers import samples
from readers.editing import edited, with_cell

ASHBY, WYVERN = samples.AREAS
PLAN = "housing/planned_homes.csv"
SITES = [
    ["plan", "site", "area_code", "year", "homes"],
    ["A", "Mill", ASHBY, 2030, 100],
    ["A", "Farm", ASHBY, 2031, 50],
    ["A", "Dock", WYVERN, 2030, 7],
]


def homes(rows):
    return sorted((row["year"], row["to_year"], row["homes"]) for row in rows)


def trajectory(headings, *cells):
    return {"housing/sites.csv": [["Site", "area_code", *headings], ["Mill", ASHBY, *cells]]}


def test_bexleys_trajectory(shared_data, read):
    [path] = shared_data.glob("reported/housing/Template*")
    files = {f"housing/{path.name}": path.read_bytes()} | samples.dwellings()
    rows, warnings = read("planned_homes", files)
    assert sum(row["homes"] for row in rows) == pytest.approx(10_849.2)
    assert {(row["plan"], row["district_code"]) for row in rows} == {(path.stem, "E09000004")}
    assert (len(rows), homes(rows)[0][0], homes(rows)[-1][0]) == (21 * 30, 2012, 2041)
    assert warnings == ""


def test_a_trajectory_is_not_taken_for_the_dwellings(read, clean):
    files = trajectory([2030, 2031], 5, 6) | samples.dwellings()
    assert read("dwellings", files) == (clean("dwellings"), "")
    assert {row["plan"] for row in read("planned_homes", files)[0]} == {"sites"}


@pytest.mark.parametrize(
    ("headings", "cells", "expected"),
    [
        (["2029/30", "2030/31", 2032], [5, None, "-"], {2030: 5, 2031: 0, 2032: 0}),
        ([2025, "2026-2028", "Total"], [1, 6, 7], {2025: 1, 2026: 2, 2027: 2, 2028: 2}),
        ([2026, 2027, 2028, "2026-28"], [1, 2, 3, 6], {2026: 1, 2027: 2, 2028: 3}),
        (
            ["2026-2028", "2028-30", "2031+"],
            [3, 6, None],
            {2026: 1, 2027: 1, 2028: 3, 2029: 2, 2030: 2},
        ),
    ],
)
def test_a_trajectorys_columns(read, headings, cells, expected):
    rows, warnings = read("planned_homes", trajectory(headings, *cells) | samples.dwellings())
    assert (homes(rows), warnings) == ([(year, year, n) for year, n in expected.items()], "")


@pytest.mark.parametrize(
    ("headings", "cells", "cause"),
    [
        ([2030, "2031+"], [1, 2], "the heading '2031+' is open-ended"),
        ([2027, "2026-2030"], [1, 2], "overlap"),
        ([2030, 2031], [1, "tbc"], "row 2, column '2031': 'tbc' is not a number"),
        ([2030, 2031], [1, "n/a"], "is a missing value"),
    ],
)
def test_a_doubtful_trajectory_is_refused(refusal, headings, cells, cause):
    assert cause in refusal("planned_homes", trajectory(headings, *cells) | samples.dwellings())


def test_homes_that_a_trajectorys_years_lack_are_told(read):
    files = trajectory([2030, "Beyond 2030", "Total"], 5, 20, 25) | samples.dwellings()
    rows, warnings = read("planned_homes", files)
    assert homes(rows) == [(2030, 2030, 5)]
    assert "column 'Beyond 2030' is ignored" in warnings
    assert "its years have 5 homes, and its total is 25" in warnings


@pytest.mark.parametrize("span", ["2026-2030", "2026-30", "2026 to 2030", "2025/26 - 2029/30"])
def test_a_span_means_its_years(read, span):
    rows, _ = read("planned_homes", {PLAN: [SITES[0], ["A", "Mill", ASHBY, span, 9]]})
    assert homes(rows) == [(2026, 2030, 9)]


@pytest.mark.parametrize(
    "total",
    [
        ["A", "Total", ASHBY, 2031, 157],
        ["A", "Ashby sub-total", ASHBY, None, 150],
        ["A", "2030 total", None, 2030, 107],
        [None, "TOTAL:", None, None, 157],
        ["Total", None, None, None, 157],
    ],
)
@pytest.mark.parametrize("at", [1, 4])
def test_a_total_is_not_counted_again(read, total, at):
    files = {PLAN: [*SITES[:at], total, *SITES[at:]]}
    assert read("planned_homes", files) == read("planned_homes", {PLAN: SITES})


def test_a_total_that_sums_nothing(read, refusal):
    wrong, fitness = (["A", site, ASHBY, 2030, 99] for site in ("Total", "Total Fitness car park"))
    assert "row 5, column 'site': 'Total' marks a total" in refusal(
        "planned_homes", {PLAN: [*SITES, wrong]}
    )
    rows, warnings = read("planned_homes", {PLAN: [*SITES, fitness]})
    assert len(rows) == 4
    assert "row 5: counts, though it may be a total" in warnings
    rows, warnings = read("planned_homes", {PLAN: [*SITES, ["B", *wrong[1:]]]})
    assert (len(rows), warnings) == (4, "")


@pytest.mark.parametrize("site", ["Total for Ashby", "Phase 1 of 3 in total"])
def test_a_row_that_only_may_be_a_total_is_told(read, site):
    for count, kept, told in ((150, 3, "skipped, as it adds up"), (99, 4, "counts, though")):
        rows, warnings = read("planned_homes", {PLAN: [*SITES, ["A", site, ASHBY, 2030, count]]})
        assert len(rows) == kept
        assert f"row 5: {told}" in warnings


def test_plans_may_have_a_file_each_but_not_two(read, refusal):
    unnamed = {"housing/High plan.csv": [row[1:] for row in SITES]}
    rows, _ = read("planned_homes", {PLAN: SITES} | unnamed)
    assert sorted(row["plan"] for row in rows) == ["A"] * 3 + ["High plan"] * 3
    assert len(read("planned_homes", {PLAN: SITES, "housing/plan copy.csv": SITES})[0]) == 3
    files = {PLAN: SITES, "housing/plan 2.csv": SITES[:2]}
    assert "more than one edition of the plan a" in refusal("planned_homes", files)


def test_homes_built_in_a_financial_year_count_from_its_end(read, clean):
    files = edited("planned_homes", with_cell(2, "year", "2025/26"))
    assert read("planned_homes", files) == (clean("planned_homes"), "")


def test_two_like_sites_both_count(read):
    rows, warnings = read("planned_homes", edited("planned_homes", lambda rows: [*rows, rows[1]]))
    assert [row["homes"] for row in rows].count(5000.5) == 2
    assert "row 5: repeats an earlier row, and both count" in warnings


@pytest.mark.parametrize(
    ("column", "value", "cause"),
    [
        ("area_code", "Ashby", "is not an area code"),
        ("year", None, "needs a value"),
        ("year", "2031+", "is open-ended"),
        ("year", ">2031", "is open-ended"),
        ("year", "2031-", "is open-ended"),
        ("year", "2030-2026", "ends before it starts"),
        ("year", "soon", "is not a year"),
        ("to_year", 2020, "is before the row's year"),
        ("homes", None, "is a missing value"),
        ("extra", "maybe", "is not yes or no"),
    ],
)
def test_a_bad_plan_is_refused_with_its_row(refusal, column, value, cause):
    message = refusal("planned_homes", edited("planned_homes", with_cell(2, column, value)))
    assert f"planned_homes.csv, row 2, column '{column}'" in message
    assert cause in message
