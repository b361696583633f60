"""A briefing says which figures are known, how far they were tested, and which are in doubt."""

import re

import duckdb
import pytest

from support.briefings import answers, download, headlines, numbers, sheets, text_of
from ukdemog.report.briefing.record import PUBLISHED_HORIZONS

TRUST, ICB, DISTRICT = "DEMO0001", "E54900001", "E06900001"


def cells(sheet):
    return " ".join(str(cell) for row in sheet for cell in row)


def section(file, name):
    return text_of(file).split(f'<section id="{name}">')[1].split("</section>")[0]


def test_a_specialist_has_no_demand_at_englands_rates(briefing, planning_warehouse):
    page = briefing(planning_warehouse, "RP4")
    assert "old" not in headlines(page)
    assert "its own mix of ages" in answers(page)["much"]
    assert not re.search("Why demand changes|Geriatric", text_of(page))
    book = sheets(briefing(planning_warehouse, "RP4", suffix=".xlsx"))
    assert "Demand" not in book
    assert "its own mix of ages" in cells(book["Summary"])

    page = briefing(planning_warehouse, "RP4", activity="FAE", ages=["85+"])
    assert [row["activity_type"] for row in download(page, "demand")] == ["FAE"]
    assert "care that it does not give" in answers(page)["much"]
    assert "old" in headlines(page)

    page = briefing(planning_warehouse, "RNQ")
    assert "Why demand changes" in text_of(page)
    assert headlines(page).keys() == {"many", "beds", "admissions", "old"}


def test_a_specialist_keeps_its_own_counts(briefing, altered_warehouse):
    warehouse = altered_warehouse(
        "update hospital_bases set basis = basis || ', scaled to the trust''s own episodes by age'"
    )
    rows = download(briefing(warehouse, TRUST), "demand")
    assert [row["activity_type"] for row in rows] == ["day cases"]


def test_a_womens_hospital_opens_with_its_maternity_beds(briefing, planning_warehouse):
    with duckdb.connect(planning_warehouse, read_only=True) as connection:
        [beds] = connection.sql(
            "select value, interval_lower, interval_upper from outlook "
            "where (place_code, measure, year) = ('REP', 'maternity_beds_needed', 2043)"
        ).fetchall()
    page = briefing(planning_warehouse, "REP")
    said = numbers(headlines(page)["maternity"])
    assert [said[0], *said[4:6]] == pytest.approx(beds, abs=0.5)
    assert "and 59 occupied" in answers(page)["maternity"]


@pytest.mark.parametrize("place", ["RNQ", "QHM"])
def test_a_record_says_how_far_ahead_it_was_tested(briefing, planning_warehouse, place):
    text = text_of(briefing(planning_warehouse, place))
    assert "up to 14 years ahead, such forecasts of occupied beds" in text
    assert "up to 2 years ahead, such forecasts of admissions" in text
    assert "of outcomes one year ahead. This one runs further: 24 years from 2019-20." in text
    assert re.search(r"all ages have held \d+% of outcomes up to \d+ years ahead", text)
    assert "years from 2024-25" not in text_of(briefing(planning_warehouse, place, 2025))


def test_the_record_kept_for_a_short_history_has_its_horizons(
    briefing, demo_warehouse, planning_warehouse
):
    said = "longer series up to 2 years ahead, such forecasts of admissions"
    assert said in text_of(briefing(demo_warehouse, TRUST))
    with duckdb.connect(planning_warehouse, read_only=True) as connection:
        for key, horizons in PUBLISHED_HORIZONS.items():
            assert connection.execute(
                "select max(horizon_years) filter (forecasts > 0), "
                "max(horizon_years) filter (ranges > 0) "
                "from hospital_accuracy where measure = ? and method = ?",
                key,
            ).fetchall() == [horizons]


def test_the_record_of_pupils_ranges_has_its_horizon(briefing, planning_warehouse):
    said = section(briefing(planning_warehouse, "Leeds"), "pupils")
    assert re.search(r"The ranges held \d+% of outcomes up to \d+ years ahead", said)


def test_a_starting_figure_that_is_a_forecast_says_so(briefing, planning_warehouse):
    said = "2024-25 is itself a forecast, from 95,410 in 2019-20."
    page = briefing(planning_warehouse, "RNQ")
    assert f"Admissions <small>{said}</small>" in section(page, "hospital")
    notes = {row["measure"]: row["note_on_start"] for row in download(page, "hospital")}
    assert notes["Admissions"] == said
    assert "admissions forecast from 2019-20" in notes["Mean stay of an emergency"]
    assert notes["General and acute beds needed"] == ""
    assert said in cells(sheets(briefing(planning_warehouse, "RNQ", suffix=".xlsx"))["Summary"])


def test_demand_at_englands_rates_is_not_taken_for_a_trusts_own(briefing, demo_warehouse):
    said = "are not this trust’s own counts"
    page = briefing(demo_warehouse, TRUST)
    assert said in section(page, "demand")
    assert "a year, at England’s rates</small>" in section(page, "demand")
    rates = {row["activity_type"]: row["rates"] for row in download(page, "demand")}
    assert (rates["day cases"], rates["FAE"]) == ("its own counts", "England’s rates")
    book = sheets(briefing(demo_warehouse, TRUST, suffix=".xlsx"))
    assert said in cells(book["Demand"])
    assert said in cells(book["Why demand changes"])
    assert said not in text_of(briefing(demo_warehouse, DISTRICT))


def test_a_closed_trust_points_to_its_successors(briefing, planning_warehouse):
    said = headlines(briefing(planning_warehouse, "RW6"))["beds"]
    assert re.search(r"It has closed.* its successors: Manchester .*\(R0A\), .*\(RM3\)", said)
    assert "hospitals/" not in said


@pytest.mark.parametrize("closed_on", ["'2021-09-30'", "null"])
def test_only_an_open_trust_is_asked_for_its_beds(briefing, altered_warehouse, closed_on):
    warehouse = altered_warehouse(
        f"update providers set closed_on = {closed_on}; drop view hospital_forecast"
    )
    said = headlines(briefing(warehouse, TRUST))["beds"]
    assert ("that took over its services" in said) == (closed_on != "null")
    assert ("Its beds are not known" in said) == (closed_on == "null")


def test_an_areas_doubts_stand_beside_its_trusts_figures(briefing, altered_warehouse):
    measures = ("admissions", "beds_needed", "beds_occupied", "planned_admissions")
    rows = ", ".join(
        f"('area', '{ICB}', '{m}', 'trusts_doubt', 'Odd {m}.', null)" for m in measures
    )
    warehouse = altered_warehouse(f"insert into doubts values {rows}")
    page = briefing(warehouse, ICB)
    assert headlines(page)["admissions"].endswith("Take care. Odd admissions.")
    assert headlines(page)["beds"].endswith("Take care. Odd beds_needed.")
    groups = re.findall(r'"rowgroup" colspan="6">([^<]+)(.*?)</tbody>', section(page, "hospital"))
    assert {label: re.findall(r'"note">(.*?)<', its) for label, its in groups if "note" in its} == {
        "Admissions": ["Take care: see the warning in the opening box."],
        "Planned overnight admissions": ["Take care. Odd planned_admissions."],
        "General and acute beds occupied": ["Take care. Odd beds_occupied."],
        "General and acute beds needed, to run 92% full": [
            "Take care: see the warning in the opening box."
        ],
    }
    book = sheets(briefing(warehouse, ICB, suffix=".xlsx"))
    for sheet in ("Summary", "Admissions"):
        said = ["Planned overnight admissions", "Take care. Odd planned_admissions."]
        assert said in [row[:2] for row in book[sheet]]
    assert "Odd beds_needed." in cells(book["Beds"])


def test_a_districts_doubts_stand_beside_its_homes_and_births(briefing, altered_warehouse):
    rows = ", ".join(
        f"('district', '{DISTRICT}', '{measure}', 'jump', 'Odd {measure}.', {year})"
        for measure, year in (("households", "null"), ("homes_needed", "null"), ("births", 2022))
    )
    warehouse = altered_warehouse(f"insert into doubts values {rows}")
    homes = "Take care. Odd households. Take care. Odd homes_needed."
    births = "Take care with the figure for 2022. Odd births."
    page = briefing(warehouse, DISTRICT)
    assert headlines(page)["households"].endswith(homes)
    assert "Households. Take care" in section(page, "bands")
    assert births in section(page, "components").split("Deaths")[0]
    book = sheets(briefing(warehouse, DISTRICT, suffix=".xlsx"))
    assert homes in cells(book["Summary"])
    said = [row[:2] for row in book["People"]]
    assert ["Households", homes] in said
    assert ["Births", births] in said
