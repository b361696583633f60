"""Inputs that make no sense beside one another, and the figures that they would spoil."""

import pytest

from support.sandbox import Sandbox

HOSPITALS = ("doubts", "hospital_history", "hospital_bases")
OLD_WARD, WARD = "E05800001", "E05900001"


def doubts(box, code="DEMO0001"):
    query = f"select kind, measure, message from doubts where place_code = '{code}'"
    return {(kind, measure): message for kind, measure, message in box.rows(query)}


def base(box, measure, code="DEMO0001"):
    query = f"from hospital_bases where provider_code = '{code}' and measure = '{measure}'"
    return box.rows(f"select base_year, base {query}")[0]


def give_own_bed_days(box, counts):
    box.change("delete from {raw_activity_counts} where provider_code is not null")
    box.connection.executemany(
        "insert into main_raw.raw_activity_counts (activity_type, provider_code, year, count) "
        "values ('bed_days', 'DEMO0001', ?, ?)",
        list(counts.items()),
    )
    box.rebuild(*HOSPITALS)


@pytest.mark.parametrize(
    ("quarters", "expected", "left_out"),
    [
        ([480, 470, 150, 490], 480, "150"),
        ([480, 0, 0, 490], 485, "0, 0"),
        ([480, 4800, 470, 490], 480, "4800"),
        ([200, 210, 480, 490], 485, "200, 210"),
        ([480, 440, 470, 530], 480, None),
    ],
)
def test_an_odd_quarter_is_left_out_and_named(sandbox, quarters, expected, left_out):
    sandbox.change(
        f"update {{raw_beds}} set beds_occupied = if(year = 2022, {quarters}[quarter], 480) "
        "where provider_code = 'DEMO0002' and sector <> 'maternity'"
    )
    sandbox.rebuild(*HOSPITALS)
    assert base(sandbox, "beds_occupied", "DEMO0002") == (2022, expected)
    said = doubts(sandbox, "DEMO0002").get(("odd_quarter", "beds_needed"))
    assert f"leaves out {left_out}." in said if left_out else said is None


@pytest.mark.parametrize(("since", "start"), [(2022, 2021), (2016, 2022)])
def test_zeros_are_passed_over_until_they_have_lasted(sandbox, since, start):
    sandbox.change(
        f"update {{raw_beds}} set beds_occupied = if(year >= {since}, 0, 20) "
        "where provider_code = 'DEMO0002' and sector = 'maternity'"
    )
    sandbox.rebuild(*HOSPITALS)
    assert base(sandbox, "maternity_beds_occupied", "DEMO0002") == (start, 20 * (start < since))
    assert (("year_of_zeros", "maternity_beds_needed") in doubts(sandbox, "DEMO0002")) == (
        start < since
    )


def test_half_a_years_own_count_is_doubted(sandbox):
    _, days = base(sandbox, "bed_days")
    give_own_bed_days(sandbox, {2022: days / 2})
    assert f"published {days:,.0f} for 2022-23" in doubts(sandbox)["own_count", "bed_days"]
    assert ("own_count", "beds_needed") in doubts(sandbox)


def test_own_counts_replace_their_own_years_and_no_others(sandbox):
    published = base(sandbox, "bed_days")
    counts = {year: published[1] + year for year in (2018, 2019, 2020)}
    give_own_bed_days(sandbox, counts)
    assert base(sandbox, "bed_days") == published
    own = "from hospital_history where source = 'own' and measure = 'bed_days' order by year"
    assert sandbox.rows(f"select year, value, caveat {own}") == [
        (year, count, "It is a year of the pandemic." if year == 2020 else None)
        for year, count in counts.items()
    ]
    assert doubts(sandbox) == {}


def test_a_missing_quarter_is_named(sandbox):
    sandbox.change("delete from {raw_beds} where year < 2022 or quarter = 4")
    sandbox.rebuild(*HOSPITALS)
    assert ("no_whole_year", "beds_needed") in doubts(sandbox)
    [(warning,)] = sandbox.findings("every_trust_has_a_sound_forecast")
    assert "beds of 2022-23 are left out, as no file has its quarter 4" in warning


def test_a_trust_that_missed_the_latest_year_is_said_to_start_earlier(sandbox):
    sandbox.change(
        "delete from {raw_beds} where (provider_code, year, quarter) = ('DEMO0001', 2022, 2)"
    )
    sandbox.rebuild(*HOSPITALS)
    assert "2022-23 lack a quarter" in doubts(sandbox)["old_start", "beds_needed"]


def test_a_code_that_no_list_has_is_doubted(sandbox):
    sandbox.change(
        "update {raw_activity} set provider_code = 'TYPO' where provider_code like '%2';"
        "update {raw_providers} set is_users = false"
    )
    sandbox.rebuild("doubts")
    assert ("unknown_code", None) in doubts(sandbox, "TYPO")


def test_a_ward_under_anothers_code_keeps_its_own_name(sandbox):
    [(name, district)] = sandbox.rows(
        f"select place_name, district_code from places where place_code = '{WARD}'"
    )
    other = sandbox.value("select max(district_code) from places")
    sandbox.change(
        f"delete from {{raw_small_areas}} where area_code like 'E05%';"
        f"insert into {{raw_small_areas}} select * replace ('{WARD}' as area_code, 'Ours' as "
        f"area_name, '{other}' as district_code) from {{raw_small_areas}} limit 1;"
        "delete from {raw_planned_homes}"
    )
    sandbox.rebuild("doubts", "places")
    assert sandbox.rows(
        f"select place_name, district_code from places where place_code = '{WARD}'"
    ) == [("Ours", other)]
    assert f"gives its code to {name}" in doubts(sandbox, WARD)["wrong_code", None]
    assert "It has no wards" in doubts(sandbox, district)["wrong_code", None]


@pytest.mark.parametrize(
    ("name", "has_lookup", "homes", "kind"),
    [
        ("area_name", False, 100, "ward_by_name"),
        ("'Old ' || area_name", True, 100, None),
        ("'Old ' || area_name", False, None, "site_not_placed"),
    ],
)
def test_a_plan_on_todays_ward_reaches_an_older_one_or_says_not(
    sandbox, name, has_lookup, homes, kind
):
    sandbox.change(
        "delete from {raw_small_areas} where area_code like 'E05%';"
        "insert into {raw_small_areas} by name select replace(area_code, 'E059', 'E058') as "
        f"area_code, {name} as area_name, areas.district_code, year, people from "
        "{int_small_areas__estimates} inner join {int_geography__small_areas} as areas using "
        "(area_code, level) where level = 'ward' and is_base;"
        "delete from {raw_planned_homes}; insert into {raw_planned_homes} by name select 'mine' "
        f"as plan, '{WARD}' as area_code, 2030 as year, 2030 as to_year, 100 as homes, "
        "true as is_extra, false as is_within, 'plan.csv' as place, 2 as row;"
        "insert into {raw_lsoas} select * replace (replace(ward_code, 'E059', 'E058') as "
        f"ward_code, 2011 as edition) from {{raw_lsoas}} where {has_lookup}"
    )
    sandbox.rebuild("doubts")
    sites = "select sum(homes) from main_intermediate.int_small_areas__sites"
    assert sandbox.value(f"{sites} where area_code = '{OLD_WARD}'") == pytest.approx(homes)
    assert [found for found, _ in doubts(sandbox, OLD_WARD)] == [kind] * bool(kind)
    assert bool(sandbox.findings("housing_has_all_that_it_needs")) == (homes is None)


def test_real_doubts_are_few_and_fall_on_the_right_trusts(planning):
    found = planning.sql("select place_code, kind from doubts where place_type = 'provider'")
    found = set(found.fetchall())
    assert {code for code, kind in found if kind == "people_served"} == {"RH5", "RM3", "REN"}
    assert {("RW6", "closed"), ("RA7", "neighbours_people"), ("RDU", "odd_quarter")} <= found
    assert len({code for code, _ in found}) <= 135 / 4


def test_real_districts_that_have_left_their_projection_behind_are_doubted(planning):
    query = "select place_code, message from doubts where kind = 'outdated_projection'"
    found = dict(planning.sql(query).fetchall())
    assert "the estimates have 40,775" in found["E07000008"]
    assert "too low" in found["E07000008"]
    assert "too high" in found["E08000026"]
    assert len(found) < 296 / 15


@pytest.mark.parametrize(
    ("code", "measure", "said"),
    [
        ("E54000057", "admissions", "its 200,505 in 2019-20 are left out of the forecast"),
        ("E54000057", "beds_occupied", "which overstates their rise since"),
        ("E54000028", "planned_admissions", "Foundation Trust makes up 70% of it"),
        ("RWD", "maternity_beds_needed", "9.0 days in a maternity bed for each birth"),
        ("E09000012", "births", "where 4,098 were registered"),
        ("E06000039", "homes_needed", "but had only 56,080 dwellings"),
        ("E06000017", "primary_pupils", "Reception is forecast to fall from 373"),
        ("E92000001", "admissions", None),
    ],
)
def test_a_real_doubt_stands_beside_its_figure(planning, code, measure, said):
    [(doubt,)] = planning.execute(
        "select distinct doubt from outlook where place_code = ? and measure = ?", [code, measure]
    ).fetchall()
    assert said in doubt if said else doubt is None


def test_real_forecasts_start_from_sound_figures(planning):
    assert planning.execute(
        "select provider_code, base_year, round(base) from hospital_bases where (provider_code, "
        "measure) in (('R0B', 'maternity_beds_occupied'), ('RA9', 'maternity_beds_occupied'), "
        "('RRF', 'beds_occupied')) order by 1"
    ).fetchall() == [("R0B", 2021, 18), ("RA9", 2021, 9), ("RRF", 2024, 486)]


def test_a_real_trust_with_no_successor_is_missed_and_a_split_is_mended(
    planning_warehouse, tmp_path
):
    box = Sandbox(planning_warehouse, tmp_path)
    box.change(
        "delete from {raw_successors} where old_code = 'RBA'; insert into {raw_successors} "
        "(old_code, new_code, is_users, share) values ('RW6', 'RM3', true, 0.75), "
        "('RW6', 'R0A', true, 0.25)"
    )
    box.run(
        *(f"int_provider__{step}" for step in ("links", "successors", "routes")),
        *(f"int_catchment__{step}" for step in ("placed", "activity", "providers")),
        *(f"int_hospital__{step}" for step in ("periods", "published", "history", "bases")),
        *(f"int_doubts__{step}" for step in ("years", "lost_trusts")),
        "doubts",
    )
    assert "It leaves out RBA, which closed" in doubts(box, "RH5")["lost_trust", "admissions"]
    assert "RBA (2020-03-31)" in str(box.findings("no_provider_has_closed"))
    assert ("divided_trust", "admissions") not in doubts(box, "RM3")
    admissions = "select value from main_intermediate.int_hospital__history where year = 2019 "
    admissions += "and measure = 'admissions' and provider_code = 'RM3'"
    pennine = "select value from main_staging.stg_admissions where year = 2019 and age_from is "
    pennine += "null and measure = 'admissions' and provider_code = 'RW6'"
    assert box.value(admissions) == pytest.approx(97_400 + 0.75 * box.value(pennine))
    box.connection.close()
