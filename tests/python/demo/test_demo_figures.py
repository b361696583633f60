import duckdb
import numpy as np
import pytest

from ukdemog.readers import READERS, read
from ukdemog.readers.boundary import InputFolder
from ukdemog.readers.inventory import take_inventory


@pytest.fixture(scope="module")
def folder(demo_root):
    return InputFolder(demo_root)


@pytest.fixture(scope="module")
def query(folder):
    """Run SQL on what the readers give, each under its own name."""
    with duckdb.connect() as connection:
        for name in READERS:
            connection.register("editions" if name == "npp" else name, read(folder, name))
        connection.execute("create view npp as from editions where base_year = 2018")
        yield lambda sql: connection.execute(sql).df()


def test_every_reader_gives_rows_and_no_warning(folder, query):
    # The metalog's file would turn the demo from one health method to the other, and a local
    # scenario would be refused by anyone who swaps in their own estimates.
    absent = ["metalog", "local_scenarios"]
    inputs = take_inventory(folder).to_pylist()
    assert [row["input"] for row in inputs if not row["is_demo"]] == absent
    assert [name for name in READERS if query(f"from {name} limit 1").empty] == absent
    assert [note.message for note in folder.notes if note.level == "warning"] == []


@pytest.mark.parametrize(
    ("component", "keys", "cells"),
    [
        ("population", "sex, least(age, 90) as pooled_age", 2 * 91 * 26),
        ("births", "least(age, 44) as pooled_age", 30 * 25),
    ],
)
@pytest.mark.parametrize(
    ("variant", "code"),
    [
        ("principal_proj", "ppp"),
        ("var_proj_high_intl_migration", "pph"),
        ("var_proj_low_intl_migration", "ppl"),
    ],
)
def test_districts_sum_to_the_national_projection(query, variant, code, component, keys, cells):
    totals = query(f"""
        from (
            select {keys}, year, sum(value) as districts from snpp
            where variant = '{variant}' and component = '{component}' group by all
        ) natural join (
            select {keys}, year, sum(value) as nation from npp
            where npp_variant = '{code}' and measure = '{component}' group by all
        )
    """)
    assert len(totals) == cells
    np.testing.assert_allclose(totals.districts, totals.nation, rtol=1e-12)


def test_each_national_projection_follows_from_its_own_sheets(query):
    cells = query("""
        with cells as (pivot npp on measure using first(value))
        select
            now.population,
            (before.population + now.net_migration / 2) * (1 - younger.mortality / 1e5)
                + now.net_migration / 2 as survivors,
            now.births,
            now.fertility / 1e3 * (same_age.population + now.population) / 2 as expected_births
        from cells as now
        join (select * replace (age + 1 as age, year + 1 as year) from cells) as before
            using (npp_variant, sex, age, year)
        join (select * replace (age + 1 as age) from cells) as younger
            using (npp_variant, sex, age, year)
        join (select * replace (year + 1 as year) from cells) as same_age
            using (npp_variant, sex, age, year)
        where age between 1 and 104
    """)
    assert len(cells) == 18 * 2 * 104 * 25
    np.testing.assert_allclose(cells.population, cells.survivors, atol=0.002)
    np.testing.assert_allclose(cells.births, cells.expected_births, atol=0.002)


@pytest.mark.parametrize(
    "ascending",
    [
        "lll lpp cpp ppp hpp rpp",
        "cnp pnp plp ppp php hhh",
        "ppz ppl ppp pph",
        "ppq ppr ppp",
        "lhl ppp hlh",
    ],
)
def test_variants_differ_as_their_codes_say(query, ascending):
    totals = query("""
        select npp_variant, sum(value) as people from npp
        where measure = 'population' and year = 2043 group by all
    """).set_index("npp_variant")
    assert (np.diff(totals.people[ascending.split()]) > 0).all()


def test_districts_differ_in_size_and_age_within_plausible_bounds(query):
    districts = query("""
        select
            sum(value) as people,
            sum(value) filter (age >= 65) / people as older,
            sum(value) filter (age = 90 and sex = 'female')
                / sum(value) filter (age = 90) as women_at_90
        from snpp where component = 'population' and year = 2018 group by variant, area_code
    """)
    assert districts.people.max() > 3 * districts.people.min()
    assert 0.10 < districts.older.min() < 0.15 < 0.22 < districts.older.max() < 0.30
    assert districts.women_at_90.between(0.6, 0.75).all()


def test_every_provider_has_districts_on_both_sides_of_the_threshold(query):
    shares = query("""
        select
            provider_code,
            area_code,
            sum(activity) / sum(sum(activity)) over (partition by provider_code) as share
        from activity group by provider_code, area_code
    """)
    by_provider = shares.groupby("provider_code").share
    assert (by_provider.min() < 0.05).all()
    assert (by_provider.max() > 0.05).all()
    assert set(shares.area_code) == set(query("from snpp").area_code)


def test_life_expectancy_is_plausible_and_stalls_once_in_the_low_variant(query):
    at_birth = query("from life_tables where age = 0 and year = 2018")
    assert at_birth.ex.between(78, 85).all()
    stalled = query("""
        select distinct life_table_variant, later.year
        from life_tables as later join life_tables as base
            using (base_year, life_table_variant, sex, age)
        where age = 65 and base_year = 2018 and base.year = 2018
            and later.year > 2018 and later.ex <= base.ex
    """)
    assert stalled.to_numpy().tolist() == [["lle", 2019]]


def test_about_half_of_life_at_65_is_free_of_disability(query):
    shares = query("""
        select min(years) / max(years) as share from health_series
        where start_year = 2018 group by sex
    """)
    assert shares.share.between(0.46, 0.55).tolist() == [True, True]


def test_the_mid_year_estimates_balance_exactly(query):
    cells = query("""
        select
            population,
            coalesce(aged, 0) + births - deaths + internal_in - internal_out + international_in
                - international_out + special_change + other_adjust + unattrib as balance,
            year,
            unattrib
        from mye left join (
            select
                area_code, sex, least(age + 1, 90) as age, year + 1 as year, sum(population) as aged
            from mye group by all
        ) using (area_code, sex, age, year)
        where year > 2018
    """)
    assert cells.population.tolist() == cells.balance.tolist()
    assert set(cells.year[cells.unattrib != 0]) == {2019, 2020, 2021}


def test_admin_based_flows_cover_the_same_cells_with_similar_totals(query):
    flows = query("""
        select value, internal_in + international_in as inflow
        from (from abpe where component = 'immigration')
        full join (from mye where year > 2018) using (area_code, sex, age, year)
    """)
    assert flows.notna().all(axis=None)
    assert flows.value.sum() == pytest.approx(flows.inflow.sum(), rel=0.1)
    assert (flows.value % 1 != 0).mean() > 0.9


def test_observed_mortality_falls_at_every_age(query):
    trends = query("select regr_slope(qx, year) as slope from mortality group by sex, age")
    assert (trends.slope < 0).all()


def test_every_counted_group_has_a_respondent_with_weight(query):
    unrepresented = query("""
        select age, sex, survey_group
        from survey_counts join ethnic_groups on ethnicity = count_group
        except
        select age_from, sex, ethnicity from respondents where weight > 0
    """)
    assert unrepresented.empty
    assert 0 < query("from respondents").ethnicity.isna().mean() < 0.03


def test_the_entrant_cap_applies_to_some_entrants(query):
    entrants = query("from respondents where age_from = 16")
    (cap,) = query("from entrant_caps").itertuples()
    assert entrants[f"survey.{cap.column_name}"].max() > cap.maximum


def test_births_track_the_count_of_registered_babies(query):
    ratios = query("""
        select
            avg(births.value / patients.value) as mean,
            stddev(births.value / patients.value) as sd
        from births join patients using (area_code, date) group by area_code
    """)
    assert ratios["mean"].between(1, 1.25).all()
    assert ratios.sd.between(0.003, 0.04).all()
