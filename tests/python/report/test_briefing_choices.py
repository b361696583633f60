"""A hospital's beds, the options, and the workbook: one set of figures, the marts', in each."""

import re
import zipfile

import duckdb
import pytest

from support.briefings import (
    across,
    answers,
    download,
    headlines,
    numbers,
    per_cent,
    rounded,
    sheets,
    text_of,
)
from ukdemog.errors import UkdemogError
from ukdemog.report.briefing.hospital import PRACTICES

BUMBLEFORD = "E06900001"


def by_year(demo, sql):
    return pytest.approx(dict(demo.sql(sql).fetchall()))


def check_hospital(briefing, warehouse, connection, code, now, later):
    page = briefing(warehouse, code)
    book = sheets(briefing(warehouse, code, suffix=".xlsx"))

    def column(name, mart, condition):
        query = f"select year, {name} from {mart} where provider_code = '{code}' and {condition}"
        return dict(connection.sql(f"{query} and year <= {later}").fetchall())

    def beds(practice, name="value"):
        picked = f"variant = 'updated' and measure = 'beds_needed' and practice = '{practice}'"
        return column(name, "hospital_forecast", picked)

    opened, occupied = (
        column("value", "hospital_history", f"measure = 'beds_{state}'")
        for state in ("open", "occupied")
    )
    said = re.sub(r"(\d{4})-\d\d", r"\1", headlines(page)["beds"] + " " + answers(page)["beds"])
    central = [beds("central", n)[later] for n in ("value", "interval_lower", "interval_upper")]
    expected = [central[0], later, 90, *central[1:]]
    expected += [central[0], later, 100 * (central[0] / beds("central")[now] - 1), now]
    expected += [now, opened[now], occupied[now], beds("central")[now], 92]
    table = {(row["measure"], row["practice"]): row for row in download(page, "hospital")}
    for practice, label in PRACTICES.items():
        value, *bounds = (
            beds(practice, n)[later] for n in ("value", "interval_lower", "interval_upper")
        )
        row = table["General and acute beds needed", label]
        keys = (f"{key}in_{later}" for key in ("", "interval_lower_", "interval_upper_"))
        assert [float(row[key]) for key in keys] == pytest.approx([value, *bounds], abs=1e-3)
        assert float(download(page, "beds_needed")[-1][practice]) == pytest.approx(value, abs=1e-3)
        assert across(book["Beds"], "General and acute beds needed", label) == pytest.approx(
            beds(practice)
        )
    assert numbers(said) == pytest.approx(expected, abs=0.5)
    assert across(book["Beds"], "General and acute beds needed", "Open") == pytest.approx(opened)
    picked = "variant = 'updated' and measure = 'admissions' and practice = 'central'"
    admissions = column("value", "hospital_forecast", picked)
    assert across(book["Admissions"], "Admissions (", PRACTICES["central"]) == pytest.approx(
        admissions
    )
    assert rounded(admissions[later]) in numbers(answers(page)["admissions"])
    [(own, plain)] = connection.sql(
        "select mape, no_change_mape from hospital_record "
        "where measure = 'beds_occupied' and method = 'central'"
    ).fetchall()
    assert f"beds were out on average by {own:.1f}%, against {plain:.1f}% by" in text_of(page)
    steps = connection.sql(
        "select list(beds order by step_number) from bed_bridge where (variant, practice, "
        f"provider_code, year) = ('updated', 'central', '{code}', {later})"
    ).fetchall()[0][0]
    bridge = download(page, "bridge")
    assert [float(row["change"] or row["beds"]) for row in bridge] == pytest.approx(
        [*steps, central[0]], abs=1e-3
    )
    assert "Below each change is its" not in text_of(page)


def test_a_hospitals_figures_agree_everywhere(briefing, demo_warehouse, demo):
    [(now,)] = demo.sql(
        "select max(base_year) from hospital_bases where provider_code = 'DEMO0001'"
    ).fetchall()
    check_hospital(briefing, demo_warehouse, demo, "DEMO0001", now, now + 20)


def test_newcastles_figures_agree_everywhere(briefing, planning_warehouse):
    with duckdb.connect(planning_warehouse, read_only=True) as connection:
        check_hospital(briefing, planning_warehouse, connection, "RTD", 2024, 2043)
    said = answers(briefing(planning_warehouse, "Newcastle upon Tyne Hospitals"))
    assert "235,305 admissions in 2019-20" in said["admissions"]
    assert "had 1,457 open and 1,254 occupied" in said["beds"]
    assert "2022-23, 2023-24 are not on file" in text_of(briefing(planning_warehouse, "RTD"))


def test_an_icb_has_its_trusts_beds_and_says_which_it_leaves_out(briefing, planning_warehouse):
    with duckdb.connect(planning_warehouse, read_only=True) as connection:
        [beds] = connection.sql(
            "select value, interval_lower, interval_upper from outlook "
            "where (place_code, measure, year) = ('E54000050', 'beds_needed', 2043)"
        ).fetchall()
    page = briefing(planning_warehouse, "QHM")
    said = numbers(headlines(page)["beds"])
    assert [said[0], *said[4:6]] == pytest.approx(beds, abs=0.5)
    assert "Left out (no catchment): Cumbria, Northumberland" in text_of(page)


def test_a_doubtful_start_is_said_beside_the_figure_that_it_spoils(briefing, planning_warehouse):
    wigan = headlines(page := briefing(planning_warehouse, "RRF"))
    assert "486 occupied" in answers(page)["beds"]
    assert "479, 477, 152, 503, so the mean leaves out 152. Give the trust" in wigan["beds"]
    assert "Take care" not in wigan["admissions"]
    manchester = headlines(briefing(planning_warehouse, "R0A"))
    assert "figure for 2019-20. It leaves out the part of RW6" in manchester["admissions"]
    sunderland = briefing(planning_warehouse, "R0B")
    assert "Take care" not in headlines(sunderland)["beds"]
    assert re.search(r'colspan="6" class="note">Take care[^<]*none in 2024-25', text_of(sunderland))
    assert "RBA had beds, and has no" in headlines(briefing(planning_warehouse, "RH5"))["many"]


def test_a_trust_without_maternity_has_no_table_of_noughts(briefing, planning_warehouse):
    listed = {row["measure"] for row in download(briefing(planning_warehouse, "REN"), "hospital")}
    assert "General and acute beds needed" in listed
    assert "Maternity beds needed" not in listed


def test_a_nation_has_no_range_for_following_itself(briefing, planning_warehouse):
    england, leeds = (
        answers(briefing(planning_warehouse, n))["sure"] for n in ("England", "Leeds")
    )
    assert "range for 2043" in england
    assert ["if the nation follows" in said for said in (england, leeds)] == [False, True]


@pytest.mark.parametrize(
    ("code", "mart"),
    [
        ("DEMO0001", "hospital_forecast where provider_code"),
        ("E92000001", "area_hospital_forecast where area_code"),
    ],
)
def test_a_users_practice_leads_with_its_difference(briefing, demo_warehouse, demo, code, mart):
    beds = dict(
        demo.sql(
            f"select practice, value from {mart} = '{code}' "
            "and (variant, measure, year) = ('updated', 'beds_needed', 2042)"
        ).fetchall()
    )
    page = briefing(demo_warehouse, code, practice="shorter_stays")
    fewer = beds["unchanged"] - beds["shorter_stays"]
    said = f"{fewer:,.0f} fewer beds needed in 2042-43: {beds['shorter_stays']:,.0f}, against "
    assert f"{said}{beds['unchanged']:,.0f} with practice unchanged." in text_of(page)
    assert answers(page)["beds"].startswith(f"Plan on {beds['central']:,.0f} ")


def test_a_scenario_says_what_it_assumes(briefing, demo_warehouse, demo):
    [(trend,)] = demo.sql(
        "select yearly_trend from hospital_record "
        "where measure = 'beds_occupied' and method = 'past_trend'"
    ).fetchall()
    choices = {"practice": "shorter_stays", "compare": ["new_town"]}
    page = text_of(briefing(demo_warehouse, "DEMO0001", **choices))
    book = sheets(briefing(demo_warehouse, "DEMO0001", suffix=".xlsx", **choices))
    for text in (page, " ".join(str(cell) for row in book["Assumptions"] for cell in row)):
        said = text.replace("\N{MINUS SIGN}", "-")
        assert "beds occupied by -1% a year after its latest figures to 2035-36" in said
        assert "by +2.5% a year" in said
        start = re.search(r"The past trend starts at (\S+)% a year for beds", said)[1]
        assert float(start) == per_cent(trend)
        assert "its homes are 5,000 more in " in said
    assert "practice.csv" in page


@pytest.mark.parametrize(("variant", "is_plan"), [("new_town", True), ("housing_led", False)])
def test_a_plans_children_come_with_a_warning(briefing, demo_warehouse, variant, is_plan):
    page = text_of(briefing(demo_warehouse, "E07900002", compare=[variant]))
    assert ("pupil yields" in page) == is_plan


def test_a_comparison_is_like_with_like(briefing, demo_warehouse, demo):
    choices = {"compare": ["LOW_intl_migration"], "ages": ["4"]}
    page = briefing(demo_warehouse, BUMBLEFORD, **choices)
    book = sheets(briefing(demo_warehouse, BUMBLEFORD, suffix=".xlsx", **choices))
    rows = (
        f"from district_population where area_code = '{BUMBLEFORD}' and year between 2022 and 2042"
    )
    own, low = (
        dict(
            demo.sql(
                f"select year, sum(population) {rows} and variant = '{name}' group by 1"
            ).fetchall()
        )
        for name in ("updated", "updated_low_intl_migration")
    )
    everyone = download(page, "compared")[0]
    assert float(everyone["difference_in_2042"]) == pytest.approx(low[2042] - own[2042], abs=1e-3)
    assert across(book["People"], "People (", everyone["variant"]) == pytest.approx(low)
    assert f"making {round(low[2042], -2):,.0f}, with" in text_of(page)
    fours = f"select year, sum(population) {rows} and variant = 'updated' and age = 4 group by 1"
    assert across(book["Ages"], "Aged 4 (", "Projection") == by_year(demo, fours)


def test_any_band_has_a_range_of_its_own(briefing, demo_warehouse, demo):
    page = briefing(demo_warehouse, BUMBLEFORD, ages=["4", "75+", "0-15", "0 to 14", "0-100"])
    spans = {
        row["age_band"]: float(row["interval_upper_in_2042"]) / float(row["in_2042"])
        for row in download(page, "bands")
        if row["unit"] == "people"
    }
    assert {"Aged 4", "Aged 75+", "Aged 4 to 10"} <= spans.keys()
    assert 1 < spans["Aged 0 to 15"] <= spans["Aged 0 to 14"] < spans["Aged 0 to 15"] ** 2
    assert spans["Aged 0+"] == pytest.approx(spans["All ages"])
    assert spans["Aged 4"] > spans["Aged 0 to 15"]


def test_growth_runs_from_the_start_years_total_with_its_health(demo):
    [(rows, worst, health)] = demo.sql(
        """
        select
            count(*),
            max(greatest(
                abs(base - first.value),
                abs(base + from_size + from_age_structure + from_health - own.value),
                abs(own.value - from_health - first.value * own.unadjusted / first.unadjusted)
            )),
            min(from_health)
        from place_growth as growth
        join place_totals as own using (variant, place_type, place_code, measure, year)
        join place_totals as first using (variant, place_type, place_code, measure)
        where variant = 'updated' and place_code in ('PATCH', 'DEMO0001')
            and first.year = start_year
        """
    ).fetchall()
    assert rows > 100
    assert worst < 1e-6
    assert health < 0


@pytest.mark.parametrize(
    ("place", "choices", "message"),
    [
        (BUMBLEFORD, {"compare": ["nonsense"]}, "Choose from .*low_intl_migration"),
        ("W06900007", {"compare": ["principal_proj"]}, "has no figures for Crumpetminster"),
        (BUMBLEFORD, {"activity": "nonsense"}, "Choose from FAE"),
        (BUMBLEFORD, {"ages": ["9-5"]}, "such as 4, 5-9 or 75+"),
        (BUMBLEFORD, {"practice": "unchanged"}, "only to a hospital"),
        ("DEMO0001", {"practice": "nonsense"}, "--practice 'nonsense' is not known"),
    ],
)
def test_a_choice_that_does_not_apply_is_refused(briefing, demo_warehouse, place, choices, message):
    with pytest.raises(UkdemogError, match=message):
        briefing(demo_warehouse, place, **choices)


def test_a_workbook_has_native_charts_and_keeps_text_as_text(briefing, altered_warehouse):
    warehouse = altered_warehouse(
        "update areas set area_name = '=1+1' where area_level = 'district'"
    )
    file = briefing(warehouse, "PATCH", suffix=".xlsx")
    book = sheets(file)
    assert (
        dict(row[:2] for row in book["Summary"])["How old?"]
        == answers(briefing(warehouse, "PATCH"))["old"]
    )
    assert "=1+1" in [row[0] for row in book["Districts"]]
    assert all(sheet[1][0].startswith("DEMO DATA") for sheet in book.values())
    assert ["catchment_method", "provider_share"] in [row[:2] for row in book["Assumptions"]]
    with zipfile.ZipFile(file) as archive:
        names = archive.namelist()
        assert "xl/charts/chart3.xml" in names
        assert not any(b"<f>" in archive.read(name) for name in names if "worksheets/" in name)
