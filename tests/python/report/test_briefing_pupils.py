"""A council's pupils, on the page and in the workbook."""

import pytest

from support.briefings import answers, download, headlines, numbers, rounded, sheets

AUTHORITY = "E06900001"


def test_pupils_agree_with_the_marts_everywhere(briefing, demo_warehouse, demo):
    page = briefing(demo_warehouse, AUTHORITY)
    [figures] = demo.sql(
        "select value, interval_lower, interval_upper from outlook "
        f"where (place_code, measure, year) = ('{AUTHORITY}', 'primary_pupils', 2027)"
    ).fetchall()
    said = numbers(headlines(page)["pupils"])
    assert said[:6] == [rounded(figures[0]), 2027, 28, 90, *map(rounded, figures[1:])]
    rows = download(page, "pupils")
    assert [(row["group"][:6], row["school_year"]) for row in rows] == [
        *(("Recept", "2027/28"), ("Primar", "2027/28")),
        *(("Year 7", "2029/30"), ("Second", "2029/30")),
    ]
    assert float(rows[1]["forecast"]) == pytest.approx(figures[0], abs=1e-3)
    sheet = sheets(briefing(demo_warehouse, AUTHORITY, suffix=".xlsx"))["Pupils by year group"]
    for name, group, last in (("Reception", 0, 2027), ("Year 7", 7, 2029)):
        expected = demo.sql(
            "select list(pupils order by year) from pupil_forecast where (variant, area_code, "
            f"year_group) = ('updated', '{AUTHORITY}', {group}) and year <= {last}"
        ).fetchall()[0][0]
        [row] = [row for row in sheet if row[0] == AUTHORITY and row[2] == name]
        assert [cell for cell in row if isinstance(cell, float)] == pytest.approx(expected)


def test_a_plan_says_what_it_adds_to_the_rolls(briefing, demo_warehouse, demo):
    [(code, added)] = demo.sql(
        "select area_code, sum(pupils) filter (variant = 'new_town') "
        "- sum(pupils) filter (variant = 'updated') as added from pupil_totals "
        "where (phase, year) = ('primary', 2027) and area_code like 'E10%' "
        "group by area_code order by added desc limit 1"
    ).fetchall()
    assert added > 0
    assert f"that changes by +{added:.0f}." in answers(briefing(demo_warehouse, code))["pupils"]
