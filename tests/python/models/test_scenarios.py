import pytest

from support.sandbox import Sandbox

pytestmark = pytest.mark.xdist_group("scenarios")
AGAINST_BASELINE = """
    from district_population as scenario
    inner join district_population as baseline using (area_code, sex, age, year)
    where baseline.variant = 'principal_proj' and scenario.variant = '{}'
"""


@pytest.fixture(scope="module")
def with_scenarios(real_warehouse, tmp_path_factory):
    box = Sandbox(real_warehouse, tmp_path_factory.mktemp("scenarios"))
    box.change(
        "insert into {raw_scenarios} values ('unchanged', 1, 1, 1, 2020, 'scenarios.csv', 2), "
        "('o''clock -- fewer', 0.8, 1, 1, 2025, 'scenarios.csv', 3)"
    )
    box.rebuild("district_population")
    yield box
    box.connection.close()


def test_scales_of_one_give_the_baseline_exactly(with_scenarios):
    assert with_scenarios.rows(
        "select count(*), count_if(scenario.population <> baseline.population)"
        + AGAINST_BASELINE.format("unchanged")
    ) == [(296 * 2 * 101 * 26, 0)]


def test_fertility_changes_only_those_born_since(with_scenarios):
    assert with_scenarios.rows(
        "select year - age >= 2025, bool_and(scenario.population = baseline.population), "
        "bool_and(scenario.population < baseline.population or baseline.population = 0)"
        + AGAINST_BASELINE.format("o''clock -- fewer")
        + "group by 1 order by 1"
    ) == [(False, True, False), (True, False, True)]


def test_a_scenario_reaches_a_hospitals_births(demo):
    births = dict(
        demo.execute(
            "select variant, sum(births) from catchment_births "
            "where provider_code = 'DEMO0001' and year = 2025 group by variant"
        ).fetchall()
    )
    assert births["fertility_down_20"] == pytest.approx(0.8 * births["principal_proj"])


def test_simple_matches_its_authors_figures(real, shared_data):
    [(cells, matched, worst)] = real.execute(
        "select count(*), count(ours.population), max(abs(ours.population / theirs.population - 1))"
        " from read_csv(?) as theirs left join (from national_projection where scenario = 'simple')"
        " as ours using (sex, age, year)",
        [str(shared_data / "expected" / "national_projection_simple.csv")],
    ).fetchall()
    assert matched == cells > 0
    assert worst < 0.001


def test_ons_scenarios_match_the_published_2043(real):
    errors = real.execute(
        """
        select abs(sum(population) / sum(people) - 1),
            max(abs(population / people - 1)) filter (where age < 100)
        from national_projection inner join main_staging.stg_npp using (sex, age, year)
        where scenario = npp_variant and measure = 'population' and year = 2043
        group by scenario
        """
    ).fetchall()
    assert len(errors) == 18
    assert all(total < 0.0003 and cell < 0.01 for total, cell in errors)


def test_summary_of_an_even_population(sandbox):
    sandbox.change("update {int_cohort__simple_run} set population = if(age < 80, 1, 0)")
    sandbox.run("national_summary")
    assert sandbox.rows(
        "select distinct population, median_age, old_age_dependency from national_summary "
        "where scenario = 'simple'"
    ) == [(160, 40, 15 / 49)]
