"""Wards, MSOAs and LSOAs, and the user's areas made of them."""

import csv

import duckdb
import numpy as np
import pytest

from support import release
from support.builds import PROJECT

WEIGHTS = release.project_vars(PROJECT)["small_area_cohort_weights"]
A, B = "E06900001", "E07900002"
SITE, ITS_LSOA, ITS_MSOA, NEXT_WARD = "E05900003", "E01900005", "E02900003", "E05900004"
AGES = np.arange(91)
# Weights are chosen on districts whose codes are odd, and scored on the rest.
IS_SCORED = "right(district_code, 1)::int % 2 = 0"


def parts_of_a_share(people, horizon):
    """The usual and the cohort's shares, from one district's people by area and age."""
    smoothed = people @ (abs(AGES[:, None] - AGES) <= 2)
    with np.errstate(invalid="ignore"):
        usual, cohort = smoothed / smoothed.sum(axis=0), people / people.sum(axis=0)
    usual = np.where(np.isnan(usual), people.sum(axis=1, keepdims=True) / people.sum(), usual)
    cohort = np.where(np.isnan(cohort), usual, cohort)
    return usual, np.hstack([usual[:, [0] * horizon], cohort])[:, :91]


def blend(people, horizon):
    weights = np.array([WEIGHTS[max(start for start in WEIGHTS if start <= age)] for age in AGES])
    usual, cohort = parts_of_a_share(people, horizon)
    return usual + weights ** (horizon / 3) * (cohort - usual)


def own_area(*members):
    rows = ", ".join(f"('X', 'X', 'custom', '{code}', 'my_areas.csv', {n})" for code, n in members)
    return f"insert into {{raw_my_areas}} values {rows}"


def largest_gap_from_the_districts(connection, where):
    [(gap, cells)] = connection.sql(f"""
        select max(abs(parts.population / whole.population - 1)), count(*)
        from (
            select variant, district_code, left(area_code, 3), sex, age, year,
                sum(population) as population
            from small_area_population where {where} group by all
        ) as parts
        join (from (select *, area_code as district_code from district_population) where {where})
            as whole using (variant, district_code, sex, age, year)
        where whole.population > 0
    """).fetchall()
    return gap, cells


def test_each_level_sums_to_its_district_in_every_variant(demo):
    gap, cells = largest_gap_from_the_districts(demo, f"district_code = '{B}'")
    [(expected,)] = demo.sql(
        f"select 3 * count(*) from district_population where area_code = '{B}' and population > 0"
    ).fetchall()
    assert cells == expected
    assert gap < 1e-9


@pytest.mark.parametrize("horizon", [0, 3, 12])
def test_shares_are_the_blend_worked_out_independently(demo, horizon):
    rows = demo.sql(
        "select people from main_raw.raw_small_areas where year = 2022 and area_code like 'E01%' "
        "order by area_code limit 4"
    ).fetchall()
    men = np.array([people[91:] for (people,) in rows])
    ours = demo.sql(f"""
        select population / sum(population) over (partition by age) from small_area_population
        where district_code = '{A}' and is_rough and variant = 'high_fertility' and sex = 'male'
            and year = {2022 + horizon} and age <= 90
        order by area_code, age
    """).fetchall()
    assert np.reshape(ours, (4, 91)) == pytest.approx(blend(men, horizon), abs=1e-12)


def test_a_wards_own_estimates_win_and_a_best_fit_is_labelled(demo):
    wards = demo.sql("select district_code, is_best_fit from places where level = 'ward'")
    assert {code for code, is_best_fit in wards.fetchall() if not is_best_fit} == {A}
    query = """
        select sum(population) from small_area_population
        where variant = 'updated' and year = 2030 and area_code = '{}'
    """
    own, its_lsoa, fitted, fitted_lsoa = (
        demo.sql(query.format(code)).fetchall()[0][0]
        for code in ("E05900001", "E01900001", SITE, ITS_LSOA)
    )
    assert own > 1.03 * its_lsoa
    assert fitted == pytest.approx(fitted_lsoa)


def gains(connection, variant, year=2040):
    return dict(
        connection.sql(f"""
            select place_code, sum(if(variant = 'updated', -value, value)) from place_totals
            where variant in ('{variant}', 'updated') and measure = 'all' and year = {year}
                and place_type <> 'provider'
            group by all
        """).fetchall()
    )


def test_homes_planned_in_a_ward_put_their_people_there(sandbox):
    sandbox.change(f"delete from {{raw_planned_homes}} where area_code = '{B}'")
    sandbox.change(own_area((SITE, 1), ("E01900010", 1)))
    sandbox.rebuild("place_totals")
    found = gains(sandbox.connection, "new_town")
    assert found[B] > 4_000
    assert found[ITS_LSOA] == pytest.approx(found[SITE])
    assert found[ITS_MSOA] == pytest.approx(found[SITE] + found["E01900006"])
    # The homes hold more people than the district gains, and its other wards give up the rest.
    assert found[SITE] > found[B] > found[SITE] / 2
    assert found[NEXT_WARD] < 0
    assert found["X"] == pytest.approx(found[SITE] + found["E01900010"])


def test_a_site_within_recent_building_moves_people_inside_its_district(sandbox):
    sandbox.change(f"delete from {{raw_planned_homes}} where area_code = '{B}'")
    sandbox.change("update {raw_planned_homes} set is_extra = false, is_within = true, homes = 200")
    sandbox.rebuild("place_totals", "housing_effect")
    found = gains(sandbox.connection, "new_town")
    assert found[B] == pytest.approx(0, abs=1e-6)
    assert found[SITE] > 100 > 0 > found[NEXT_WARD]
    assert sandbox.findings("housing_has_all_that_it_needs") == []
    sandbox.change("update {raw_planned_homes} set homes = 90000")
    sandbox.rebuild("housing_effect")
    [(warning,)] = sandbox.findings("housing_has_all_that_it_needs")
    assert "more homes within recent building than that gives" in warning


def test_demolitions_leave_nobody_negative(sandbox):
    people = f"select sum(value) from place_totals where place_code = '{SITE}' and variant = "
    homes = sandbox.value(f"{people} 'updated' and measure = 'all' and year = 2022") / 2
    sandbox.change(f"update {{raw_planned_homes}} set homes = -{homes} where area_code = '{SITE}'")
    sandbox.rebuild("small_area_population", "district_population")
    where = f"district_code = '{B}' and variant = 'new_town'"
    assert sandbox.value(f"select min(population) from small_area_population where {where}") == 0
    assert largest_gap_from_the_districts(sandbox.connection, where)[0] < 1e-9


def test_an_own_area_is_the_sum_of_its_members_in_every_variant_and_measure(sandbox):
    members = {SITE: 1, "E01900007": 0.5, A: 0.25}
    sandbox.change(own_area(*members.items()))
    sandbox.rebuild("place_totals", "place_members")
    weight = " ".join(f"when '{code}' then {share}" for code, share in members.items())
    gap, rows = sandbox.rows(f"""
        select max(abs(coalesce(value, 0) / expected - 1)), count(*)
        from (
            select variant, measure, year, sum(value * case place_code {weight} end) as expected
            from place_totals where place_code in {tuple(members)} and place_type <> 'area'
                -- An area has one ratio of homes to households, and not each member's.
                and measure <> 'homes_needed'
            group by all
        )
        left join (from place_totals where place_code = 'X') using (variant, measure, year)
    """)[0]
    assert rows > 1000
    assert gap < 1e-9
    query = "select sum({}) from {} where place_code = 'X' and year = 2035 and variant = 'updated'"
    people = sandbox.value(query.format("value", "place_totals") + " and measure = 'all'")
    assert sandbox.value(query.format("population", "place_members")) == pytest.approx(people)


def test_each_district_starts_from_its_own_latest_year(sandbox):
    sandbox.change(
        "delete from {raw_small_areas} where year = 2022 "
        "and area_code between 'E01900005' and 'E01900008'"
    )
    sandbox.rebuild("places")
    years = sandbox.rows(
        f"select district_code, list(distinct estimate_year) from places "
        f"where district_code in ('{A}', '{B}') group by all order by all"
    )
    assert years == [(A, [2022]), (B, [2019])]


def test_a_lookup_from_an_earlier_census_changes_nothing(sandbox):
    query = "from small_area_population where variant = 'updated' and year = 2030 order by all"
    before = sandbox.connection.sql(query).df()
    sandbox.change(f"""
        insert into {{raw_lsoas}} (lsoa_code, area_code, msoa_code, edition)
        values ('E01800001', '{B}', '{ITS_MSOA}', 2011)
    """)
    sandbox.rebuild("small_area_population")
    after = sandbox.connection.sql(query).df()
    assert after["population"].to_numpy() == pytest.approx(before["population"].to_numpy())


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            "delete from {raw_small_areas} where area_code = 'E01900006' and year = 2022",
            r"lsoa_estimates.csv: needs every .* lacks E01900006 \(\w+ 001B, 2022\)",
        ),
        ("delete from {raw_small_areas} where area_code = 'E05900002'", "lacks E05900002"),
        (
            "update {raw_small_areas} set area_code = 'E05999999' where area_code = 'E05900002'",
            "no lookup in geography/ gives a district for E05999999",
        ),
        (
            "update {raw_small_areas} set people = people[:91] where area_code = 'E01900006'",
            f"only some of the small areas of {B} are given by sex",
        ),
        (own_area(("E01999999", 1)), "has no estimates for E01999999"),
        *(
            (own_area((ITS_LSOA, 1), (other, 0.5)), f"X would count people twice.* and {other}")
            for other in (SITE, ITS_MSOA, B)
        ),
        (own_area((NEXT_WARD, 1), (ITS_MSOA, 1)), "X would count people twice"),
    ],
)
def test_is_refused_with_the_reason(sandbox, change, message):
    sandbox.change(change)
    with pytest.raises(duckdb.InvalidInputException, match=message):
        sandbox.rebuild("places")


def test_ohids_msoas_are_placed_in_their_districts(sandbox):
    query = f"""
        select sum(activity) from main_intermediate.int_catchment__placed where area_code = '{B}'
    """
    before = sandbox.value(query)
    sandbox.change(f"update {{raw_activity}} set area_code = '{ITS_MSOA}' where area_code = '{B}'")
    sandbox.rebuild("catchment_shares")
    assert sandbox.value(query) == before
    sandbox.change(f"delete from {{raw_msoas}} where msoa_code = '{ITS_MSOA}'")
    with pytest.raises(duckdb.InvalidInputException, match=f"LSOAs or MSOAs: {ITS_MSOA}"):
        sandbox.rebuild("catchment_shares")


def test_englands_small_areas(planning):
    levels = planning.sql("""
        select level, count(*), count(*) filter (estimate_year = 2022), count_if(is_best_fit)
        from places where place_type = 'small_area' group by all order by all
    """).fetchall()
    assert levels == [("lsoa", 33_755, 139, 0), ("msoa", 6_856, 28, 0), ("ward", 6_784, 21, 6_763)]
    # Trafford has sexes, the City has empty ages, and Cherwell's lookup has another's LSOA.
    for district in ("E08000009", "E09000001", "E07000177"):
        where = f"district_code = '{district}' and variant = 'housing_led'"
        gap, cells = largest_gap_from_the_districts(planning, where)
        assert cells > 15_000
        assert gap < 1e-9


def test_the_weights_are_the_best_quarters_on_the_districts_that_are_not_scored(planning):
    rows = planning.sql(f"""
        select list(people order by area_code) filter (year = 2017),
            list(people order by area_code) filter (year = 2020)
        from (select area_code, year, people from main_raw.raw_small_areas)
        join places on area_code = place_code
        where level = 'lsoa' and not {IS_SCORED} group by district_code
    """).to_arrow_table()
    choices = np.arange(5) / 4
    errors = np.zeros((len(choices), 19))
    for lists in zip(*rows.columns, strict=True):
        first, later = (each.values.flatten().to_numpy().reshape(-1, 91) for each in lists)
        usual, cohort = parts_of_a_share(first, 3)
        misses = (usual + choices[:, None, None] * (cohort - usual)) * later.sum(axis=0) - later
        errors += abs(np.add.reduceat(misses, AGES[::5], axis=2)).sum(axis=1)
    by_band = np.add.reduceat(errors, [start // 5 for start in WEIGHTS], axis=1)
    assert choices[by_band.argmin(axis=0)].tolist() == list(WEIGHTS.values())


def fast_growing(planning, districts):
    """LSOAs with a fifth more people in 2020 than their shares foretold, student quarters apart.

    Each has its forecast, its true people and its district's, by age.
    """
    rows = planning.sql(f"""
        select list(people order by area_code) filter (year = 2017),
            list(people order by area_code) filter (year = 2020)
        from (select area_code, year, people from main_raw.raw_small_areas)
        join places on area_code = place_code
        where level = 'lsoa' and {districts} group by district_code
    """).to_arrow_table()
    found = []
    for lists in zip(*rows.columns, strict=True):
        first, later = (each.values.flatten().to_numpy().reshape(-1, 91) for each in lists)
        whole = later.sum(axis=0)
        found += [
            (forecast, actual, whole)
            for forecast, actual in zip(blend(first, 3) * whole, later, strict=True)
            if actual.sum() > max(1.2 * forecast.sum(), 4 * actual[18:25].sum())
        ]
    return np.swapaxes(found, 0, 1)


def test_new_homes_ages_come_from_some_districts_and_fit_the_others(planning):
    settings = release.project_vars(PROJECT)

    def gained(forecast, actual, whole, weights):
        mix = whole * [weights[max(start for start in weights if start <= age)] for age in AGES]
        return mix * ((actual - forecast).sum(axis=1) / mix.sum(axis=1))[:, None]

    weights = settings["site_age_weights"]
    forecast, actual, whole = fast_growing(planning, f"not {IS_SCORED}")
    true, even = (
        np.add.reduceat(each.sum(axis=0), list(weights))
        for each in (actual - forecast, gained(forecast, actual, whole, {0: 1}))
    )
    assert true / even == pytest.approx(list(weights.values()), abs=0.005)

    forecast, actual, whole = fast_growing(planning, IS_SCORED)
    sites, districts = (
        abs(np.add.reduceat(misses, AGES[::5], axis=1)).sum()
        for name in ("site_age_weights", "housing_age_weights")
        for misses in [forecast + gained(forecast, actual, whole, settings[name]) - actual]
    )
    assert len(actual) > 300
    assert sites <= 0.75 * districts


def test_the_blend_beats_constant_shares_on_the_other_districts(planning):
    [(ratio, areas)] = planning.sql(f"""
        select sum(blend_age) / sum(constant_share_age), count(*)
        from main_intermediate.int_small_areas__backtest
        where level = 'lsoa' and origin = 2017 and horizon = 3 and {IS_SCORED}
    """).fetchall()
    assert areas > 15_000
    assert ratio <= 0.85


def test_the_backtests_error_is_that_worked_out_independently(demo):
    rows = demo.sql(
        "select people from main_raw.raw_small_areas where area_code like 'E01%' "
        "order by year, area_code"
    ).fetchall()
    first, later = np.reshape(rows, (2, -1, 4, 2, 91))
    shares = [[blend(district[:, sex], 3) for sex in (0, 1)] for district in first]
    misses = np.swapaxes(shares, 1, 2) * later.sum(axis=1, keepdims=True) - later
    expected = abs(np.add.reduceat(misses.sum(axis=2), AGES[::5], axis=2)).sum() / later.sum()
    [(error,)] = demo.sql(
        "select error from small_area_accuracy "
        "where level = 'lsoa' and method = 'blend' and measure = 'age'"
    ).fetchall()
    assert error == pytest.approx(100 * expected)


def test_a_range_adds_the_small_areas_own_error_to_its_districts(sandbox):
    sandbox.change(own_area((SITE, 1), ("E01900010", 1)))
    sandbox.rebuild("population_intervals")
    demo = sandbox.connection
    rows = demo.sql(f"""
        select place_code, year, ln(interval_upper / population), is_extrapolated
        from population_intervals
        where place_code in ('{B}', '{SITE}', '{ITS_LSOA}', 'X') and age_band = 'all'
            and place_type <> 'provider'
    """).fetchall()
    widths = {row[:2]: row[2] for row in rows}
    [(deviation,)] = demo.sql(
        "select deviation from main_reference.small_area_errors "
        "where level = 'lsoa' and age_band = 'all'"
    ).fetchall()
    for year, spans in ((2025, 1), (2034, 4)):
        own = np.sqrt(widths[ITS_LSOA, year] ** 2 - widths[B, year] ** 2)
        assert own == pytest.approx(1.645 * deviation * spans, rel=0.005)
        assert widths[B, year] < widths[SITE, year] < widths[ITS_LSOA, year]
        assert widths["X", year] > 1.645 * 0.5 * deviation * spans
    marks = {row[1]: row[3] for row in rows if row[0] == ITS_LSOA}
    assert (marks[2025], marks[2026]) == (False, True)


def test_one_lsoa_beside_a_whole_district_adds_only_its_part_of_the_error(sandbox):
    sandbox.change(own_area((A, 1), (ITS_LSOA, 1)))
    sandbox.rebuild("population_intervals")
    widths = dict(
        sandbox.rows(
            "select place_code, ln(interval_upper / population) from population_intervals "
            f"where place_code in ('{ITS_LSOA}', '{B}', 'X') and age_band = 'all' and year = 2040"
        )
    )
    of_the_sum = sandbox.value(
        "select half_width from main_intermediate.int_intervals__widths "
        "where place_code = 'X' and measure = 'all' and year = 2040"
    )
    query = "select value from place_totals where variant = 'updated' and measure = 'all' "
    query += "and year = 2022 and place_code = '{}'"
    part = sandbox.value(query.format(ITS_LSOA)) / sandbox.value(query.format("X"))
    own = np.sqrt(widths[ITS_LSOA] ** 2 - widths[B] ** 2)
    assert np.sqrt(widths["X"] ** 2 - of_the_sum**2) == pytest.approx(part * own, rel=0.01)


def test_one_age_of_an_lsoa_is_no_surer_than_a_count_of_so_few(demo):
    [(people, upper)] = demo.sql(
        "select population, local_upper from band_intervals "
        f"where place_code = '{ITS_LSOA}' and youngest = 50 and oldest = 50 and year = 2025"
    ).fetchall()
    assert np.log(upper / people) > 1.6 / np.sqrt(1 + people)


def test_demand_takes_the_error_of_the_ages_that_it_falls_on(planning):
    widths = dict(
        planning.sql(
            "select measure, width from main_intermediate.int_intervals__small_areas "
            "where level = 'lsoa' and horizon = 3"
        ).fetchall()
    )
    assert widths["Obstetrics"] == pytest.approx(widths["births"])
    assert widths["Paediatrics"] == pytest.approx(widths["0-15"], rel=0.1)
    assert widths["65-84"] < widths["Geriatric Medicine"] < widths["85+"]


def test_the_seed_is_the_error_measured_on_englands_small_areas(planning):
    with (PROJECT / "seeds/small_area_errors.csv").open() as file:
        seed = {(r["level"], r["age_band"]): float(r["deviation"]) for r in csv.DictReader(file)}
    rows = planning.sql("""
        select level, measure, width / 1.645 from main_intermediate.int_intervals__small_areas
        semi join main_reference.age_bands on measure = age_band where horizon = 3
    """).fetchall()
    assert {row[:2]: row[2] for row in rows} == pytest.approx(seed, rel=0.005)
