"""Briefings on wards and LSOAs, and on a district with wards, households and a plan."""

import re

import pytest

from support.briefings import (
    across,
    answers,
    download,
    headlines,
    numbers,
    rounded,
    sheets,
    text_of,
)
from ukdemog.errors import UkdemogError


def first(demo, level):
    query = "select place_code, district_code from places where level = ? order by 1 limit 1"
    return demo.execute(query, [level]).fetchall()[0]


def people(demo, code):
    query = """
        select year, sum(population) from small_area_population
        where variant = 'updated' and area_code = ? and year between 2022 and 2042 group by 1
    """
    return dict(demo.execute(query, [code]).fetchall())


def test_a_ward_and_its_rank_in_its_district(briefing, demo_warehouse, demo):
    ward, district = first(demo, "ward")
    own, said = people(demo, ward), answers(briefing(demo_warehouse, ward))
    assert numbers(said["many"])[-5:-1] == [rounded(own[2022]), 2022, rounded(own[2042]), 2042]
    assert "90% range for 2042" in said["sure"]
    assert numbers(headlines(briefing(demo_warehouse, ward))["many"])[0] == rounded(own[2042])
    assert "Its share of the district in ONS’s" in said["sure"]
    book = sheets(briefing(demo_warehouse, ward, suffix=".xlsx"))
    assert across(book["People"], "People (", "Projection") == pytest.approx(own)

    ranked = download(briefing(demo_warehouse, district), "wards")
    changes = [float(row["change_percent_2022_to_2042"]) for row in ranked]
    assert len(changes) > 1
    assert changes == sorted(changes, reverse=True)
    [row] = [row for row in ranked if row["ward_code"] == ward]
    assert float(row["in_2042"]) == pytest.approx(own[2042], abs=1e-3)


def test_an_lsoas_single_ages_are_rough(briefing, demo_warehouse, demo):
    page = briefing(demo_warehouse, first(demo, "lsoa")[0], ages=["4"])
    assert "Aged 4 (rough)" in text_of(page)
    assert "Aged 4 to 10 (rough)" not in text_of(page)
    assert re.search(r"aged 4</b> <span>in 2042</span> <small>90% range \d", text_of(page))


def test_wards_of_one_name_are_listed_with_their_districts(briefing, altered_warehouse):
    warehouse = altered_warehouse(
        "update places set place_name = 'St Mary''s' where level = 'ward';"
        "update places set place_name = 'Bumbleford' where level = 'msoa'"
    )
    with pytest.raises(UkdemogError, match=r"E05\d+  St Mary's \(Ward in Bumbleford\)"):
        briefing(warehouse, "st marys")
    assert "District · E06900001" in text_of(briefing(warehouse, "Bumbleford"))


def test_a_districts_plan_is_compared_unasked(briefing, demo_warehouse, demo):
    [(plan, district, extra)] = demo.sql(
        "select variant, area_code, extra_people from housing_effect join variants using (variant) "
        "where origin = 'plan' and year = 2042 order by extra_people desc limit 1"
    ).fetchall()
    page = briefing(demo_warehouse, district)
    rows = [row for row in download(page, "compared") if plan.replace("_", " ") in row["variant"]]
    assert float(rows[0]["difference_in_2042"]) == pytest.approx(extra, abs=1e-3)
    bounds = demo.sql(
        f"select interval_lower, interval_upper from place_intervals where variant = '{plan}' "
        f"and place_type = 'district' and place_code = '{district}' and measure = '4-10' "
        "and year = 2042"
    ).fetchall()[0]
    [primary] = [row for row in rows if row["measure"] == "Aged 4 to 10"]
    edges = [float(primary[f"interval_{edge}_in_2042"]) for edge in ("lower", "upper")]
    assert edges == pytest.approx(bounds, abs=1e-3)
    [said] = re.findall(r"school age would change by \+([\d,]+)\b", text_of(page))[:1]
    assert numbers(said) == [rounded(float(primary["difference_in_2042"]))]
    assert "planned_homes.csv" in text_of(page)
    homes = demo.sql(
        "select sum(households) from district_households where variant = 'updated' "
        f"and area_code = '{district}' and year in (2022, 2042) group by year order by year"
    ).fetchall()
    assert numbers(answers(page)["households"])[:2] == [rounded(n) for (n,) in homes]
