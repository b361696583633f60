import pandas as pd
import pytest

MARTS = ("starting_population", "replenishing_population", "weight_diagnostics")


def test_real_weights_sum_to_the_counts(real, shared_data):
    counts = pd.read_csv(shared_data / "real" / "survey" / "age_sex_counts.csv")
    entrants = counts[(counts["age"] == 16) & (counts["year"] >= 2009)]
    expected = {(row.year, row.sex.lower()): row[-1] for row in entrants.itertuples()}
    weights = real.sql("select (year, sex), sum(weight) from replenishing_population group by 1")
    assert len(expected) == 2 * 62
    assert dict(weights.fetchall()) == pytest.approx(expected, rel=1e-9)

    [(people, total)] = real.sql("select count(*), sum(weight) from starting_population").fetchall()
    assert people == 22_428
    assert total == pytest.approx(counts[counts["year"] == 2018]["count"].sum(), rel=1e-9)


def test_caps_apply_to_entrants_alone_and_leave_gaps(sandbox):
    sandbox.change(
        "update {raw_respondents} set \"survey.education_level\" = if(sex = 'male', 5, null)"
    )
    sandbox.rebuild(*MARTS)
    levels = "select distinct sex, education_level from {} order by sex"
    assert sandbox.rows(levels.format(MARTS[0])) == [("female", None), ("male", 5)]
    assert sandbox.rows(levels.format(MARTS[1])) == [("female", None), ("male", 2)]


def test_without_ethnic_counts_weights_go_by_age_and_sex(sandbox):
    sandbox.change("delete from {raw_survey_counts} where ethnicity is not null")
    sandbox.rebuild(*MARTS)
    assert sandbox.rows("select distinct ethnicity from weight_diagnostics") == [("all",)]
    assert sandbox.value("select count(distinct ethnicity) from starting_population") > 1
    assert sandbox.failing_tests("survey") == []


def test_without_counts_weights_sum_to_the_estimates_then_the_projection(overlay_sandbox):
    box = overlay_sandbox
    box.change("delete from {raw_survey_counts}")
    box.rebuild(*MARTS)
    estimated = box.value(
        "select sum(population) from population_estimates where year = 2018 and age >= 16"
    )
    projected = box.value(
        "select sum(value) from main_raw.raw_npp where base_year = 2022 and nation = 'en' "
        "and measure = 'population' and year = 2030 and age = 16"
    )
    assert box.value("select sum(weight) from starting_population") == pytest.approx(estimated)
    entrants = "select sum(weight) from replenishing_population where year = 2030"
    assert box.value(entrants) == pytest.approx(projected)


def test_ages_past_the_counts_top_age_share_its_count(sandbox):
    total = sandbox.value("select sum(weight) from starting_population")
    sandbox.change(
        "update {raw_survey_counts} set people = (select sum(people) from {raw_survey_counts} as c "
        "where c.year = 2018 and c.age >= 80 and c.sex = raw_survey_counts.sex) "
        "where year = 2018 and age = 80;"
        "delete from {raw_survey_counts} where year = 2018 and age > 80"
    )
    sandbox.rebuild(*MARTS)
    assert sandbox.rows("select sum(weight), max(age) from starting_population") == [
        (pytest.approx(total), 90)
    ]
    assert sandbox.findings("counts_reach_the_oldest_respondents") == []
    assert sandbox.failing_tests("survey") == []


def test_diagnostics_name_empty_redistributed_and_borrowed_groups(sandbox):
    sandbox.change(
        "delete from {raw_respondents} where age_from = 30 and ethnicity = 'White';"
        "update {raw_survey_counts} set year = 2011 where ethnicity is not null"
    )
    sandbox.rebuild(*MARTS)
    statuses = sandbox.rows(
        "select distinct ethnicity = 'White', status from weight_diagnostics "
        "where age = 30 and ethnicity <> 'unknown'"
    )
    assert sorted(statuses) == [(False, "thin, redistributed, borrowed"), (True, "empty, borrowed")]
    assert sandbox.rows("from weight_diagnostics where year = 2011 and status like '%borr%'") == []
    assert sandbox.failing_tests("survey") == []


def test_an_age_with_no_respondents_is_reported(sandbox):
    sandbox.change("delete from {raw_respondents} where age_from = 55 and sex = 'male'")
    sandbox.rebuild(*MARTS)
    [(message,)] = sandbox.findings("every_count_has_respondents")
    assert "no male respondent with a weight is aged 55" in message
    assert sandbox.failing_tests("survey") == []


def test_design_effect_is_kishs(demo):
    weights = demo.sql(
        "from starting_population where age = 40 and sex = 'male' and ethnicity = 'White'"
    ).df()["weight"]
    [(effect,)] = demo.sql(
        "select design_effect from weight_diagnostics "
        "where age = 40 and sex = 'male' and ethnicity = 'White'"
    ).fetchall()
    assert effect == pytest.approx(1 + weights.var(ddof=0) / weights.mean() ** 2)
