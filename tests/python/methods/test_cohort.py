import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from ukdemog.errors import InputError
from ukdemog.readers import InputFolder, read
from ukdemog.readers.cohort import SCENARIOS_SCHEMA
from ukdemog.steps.cohort import SCHEMA, project_simple, project_variants
from ukdemog.steps.mortality import forecast_mortality

SEXES = ("female", "male")
KEY = ["scenario", "sex", "age", "year"]
BASE_YEAR, LAST_YEAR = 2020, 2026
YEARS = range(BASE_YEAR + 1, LAST_YEAR + 1)
SETTINGS = {
    "base_year": BASE_YEAR,
    "last_year": LAST_YEAR,
    "oldest_migrant_age": 49,
    "share_of_boys": 0.6,
}


def grid(**axes):
    return pd.MultiIndex.from_product(axes.values(), names=list(axes)).to_frame(index=False)


def shuffled(frame):
    return pa.Table.from_pandas(frame.sample(frac=1, random_state=0), preserve_index=False)


def indexed(table):
    assert table.schema == SCHEMA
    return table.to_pandas().set_index(KEY).sort_index()


def assert_balances(result):
    cells = result.reset_index()
    aged = cells.assign(age=np.minimum(cells.age + 1, 100), year=cells.year + 1)
    before = aged.groupby(KEY).population.sum().reindex(result.index, fill_value=0)
    is_projected = (cells.year > cells.year.min()).to_numpy()
    expected = before + result.births - result.deaths + result.net_migration
    assert_allclose(result.population[is_projected], expected[is_projected], rtol=0, atol=1e-8)
    events = ["deaths", "net_migration", "births", "births_to_mothers"]
    assert result.loc[~is_projected, events].isna().all(axis=None)
    counts = ["population", "deaths", "births", "unmet_emigration"]
    assert (result.loc[is_projected, counts] >= 0).all(axis=None)


def simple_inputs(migration_rate=0.01, open_age=90):
    base = grid(sex=SEXES, age=range(open_age + 1)).assign(population=110.0, named_year=BASE_YEAR)
    mortality = grid(sex=SEXES, age=range(101), year=range(BASE_YEAR, LAST_YEAR))
    mortality["qx"] = mortality.age / 1000 + (mortality.year - BASE_YEAR) / 100
    mortality["is_bounded"] = False
    rates = grid(measure=["birth", "migration"], year=YEARS)
    rates["value"] = np.where(rates.measure == "birth", (rates.year - 2019) / 100, migration_rate)
    return base, mortality, rates


def simple(inputs, **changes):
    return indexed(project_simple(*map(shuffled, inputs), **{**SETTINGS, **changes}))


def test_the_simple_scenario_follows_its_rules():
    result = simple(simple_inputs())
    assert_balances(result)
    assert result.births_to_mothers.isna().all()
    men = result.population["simple", "male"]
    total = 2 * 91 * 110
    migrants = 0.01 * total / 100
    assert_allclose(men[:, 2020], [110] * 90 + [10] * 11)
    assert men[0, 2021] == pytest.approx(0.6 * 0.02 * total + migrants)
    assert men[49, 2021] == pytest.approx(110 * (1 - 0.048) + migrants)
    assert men[50, 2021] == pytest.approx(110 * (1 - 0.049))
    assert men[100, 2021] == pytest.approx(10 * (1 - 0.099) + 10 * (1 - 0.1))


@pytest.mark.parametrize(("open_age", "oldest"), [(99, 55), (100, 110), (105, 660)])
def test_any_open_age_is_brought_to_100(open_age, oldest):
    base = simple(simple_inputs(open_age=open_age)).population["simple", "male", :, BASE_YEAR]
    assert (base[100], base.sum()) == (oldest, 110 * (open_age + 1))


def test_simple_emigration_stops_at_an_empty_cell():
    base, mortality, rates = simple_inputs(migration_rate=-0.1)
    base.loc[base.age == 0, "population"] = 1
    result = simple((base, mortality, rates))
    assert_balances(result)
    cell = result.loc["simple", "male", 1, 2021]
    assert (cell.population, cell.net_migration) == (0, -1)
    assert cell.unmet_emigration == pytest.approx(0.1 * base.population.sum() / 100 - 1)
    assert (result.unmet_emigration[result.population > 0] == 0).all()


def test_a_bounded_rate_is_flagged_on_the_cell_that_used_it():
    base, mortality, rates = simple_inputs()
    mortality["is_bounded"] = mortality.eval("sex == 'male' and year == 2022 and age in (7, 100)")
    flagged = simple((base, mortality, rates)).query("is_qx_bounded").index.tolist()
    assert flagged == [("simple", "male", 8, 2023), ("simple", "male", 100, 2023)]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"base_year": 2021}, "name says 2020, but the var simple_base_year is 2021"),
        ({"last_year": 2027}, r"mortality\): no values for 2026.*simple_last_year earlier"),
        ({"last_year": 2020}, "must be after simple_base_year"),
        ({"oldest_migrant_age": 101}, "oldest_migrant_age"),
        ({"share_of_boys": 51}, "share_of_boys"),
    ],
)
def test_bad_simple_settings_are_refused(change, message):
    with pytest.raises(InputError, match=message):
        simple(simple_inputs(), **change)


def test_simple_inputs_with_gaps_are_refused():
    base, mortality, rates = simple_inputs()
    with pytest.raises(InputError, match=r"migration rates\): no values for 2026"):
        simple((base, mortality, rates[:-1]))
    with pytest.raises(InputError, match="no value for sex female, age 0"):
        simple((base[1:], mortality, rates))
    with pytest.raises(InputError, match=r"no values for 2019.*later base population"):
        simple((base.assign(named_year=np.nan), mortality, rates), base_year=2019)


def workbook(code="ppp", oldest=(105, 110), mortality_top=125, migration_top=105):
    rng = np.random.default_rng(list(code.encode()))
    sheets = [
        ("population", SEXES, [*range(oldest[0]), *oldest], [BASE_YEAR], 500, 1000),
        ("fertility", ["female"], range(15, 47), YEARS, 10, 100),
        ("mortality", SEXES, range(-1, mortality_top + 1), YEARS, 100, 30_000),
        ("net_migration", SEXES, range(migration_top + 1), YEARS, -5, 20),
    ]
    frames = []
    for measure, sexes, ages, years, low, high in sheets:
        frame = grid(npp_variant=[code], measure=[measure], sex=sexes, age=ages, year=years)
        frames.append(frame.assign(value=rng.uniform(low, high, len(frame))))
    return pd.concat(frames, ignore_index=True)


def scenario(name, from_year=2023, **scales):
    ones = {"fertility_scale": 1.0, "mortality_scale": 1.0, "migration_scale": 1.0}
    return {"scenario": name, "from_year": from_year, **ones, **scales}


def variants(npp, *scenarios, boys=105):
    npp = npp if isinstance(npp, pa.Table) else shuffled(npp)
    table = pa.Table.from_pylist(list(scenarios), SCENARIOS_SCHEMA)
    return indexed(project_variants(npp, table, boys_per_100_girls=boys))


def cohort_by_cohort(book):
    """The last year's population, with no arrays and no top age."""
    value = book.set_index(["measure", "sex", "age", "year"]).value.to_dict()
    top = book.query("measure == 'mortality'").age.max()
    people = {(sex, age): n for (name, sex, age, _), n in value.items() if name == "population"}

    def a_year_on(count, sex, age, year):
        half = value.get(("net_migration", sex, age + 1, year), 0) / 2
        return (count + half) * (1 - value["mortality", sex, min(age, top), year] / 1e5) + half

    for year in YEARS:
        after = {
            (sex, age + 1): a_year_on(people.get((sex, age), 0), sex, age, year)
            for sex in SEXES
            for age in range(140)
        }
        births = sum(
            value["fertility", "female", age, year] * (people["female", age] + after["female", age])
            for age in range(15, 47)
        ) / (2 * 1000)
        for sex, share in [("female", 100 / 205), ("male", 105 / 205)]:
            after[sex, 0] = a_year_on(births * share, sex, -1, year)
        people = after
    return pd.Series(people).groupby(lambda key: (key[0], min(key[1], 100))).sum()


def test_workbooks_with_any_top_ages_match_a_plain_projection():
    books = {
        "ppp": workbook("ppp"),
        "hhh": workbook("hhh", oldest=(105,), mortality_top=104, migration_top=100),
        "lll": workbook("lll", oldest=(100,), mortality_top=100, migration_top=100),
    }
    together = variants(pd.concat(books.values()))
    assert_balances(together)
    for code, book in books.items():
        for result in (together, variants(book)):
            last = result.population[code, :, :, LAST_YEAR]
            assert_allclose(last, cohort_by_cohort(book), rtol=1e-12)


def test_births_by_mother_and_by_baby_agree():
    result = variants(workbook(), boys=150).query("year > @BASE_YEAR")
    totals = result.groupby("year").sum()
    assert_allclose(totals.births_to_mothers, totals.births)
    assert_allclose(result.births["ppp", "male", 0], 0.6 * totals.births)
    assert (result.query("age > 0").births == 0).all()
    assert (result.query("sex == 'male' or age < 15 or age > 46").births_to_mothers == 0).all()


def test_a_scenario_is_the_principal_with_scaled_assumptions_from_its_year_on():
    scales = {"fertility": 0.8, "mortality": 1.5, "net_migration": 2}
    scaled = workbook()
    scaled["value"] *= np.where(scaled.year >= 2023, scaled.measure.map(scales), 1)
    mine = scenario("mine", fertility_scale=0.8, mortality_scale=1.5, migration_scale=2)
    result = variants(pd.concat([workbook("hhh"), workbook()]), mine)
    pd.testing.assert_frame_equal(result.loc["mine"], variants(scaled).loc["ppp"], rtol=1e-12)


def assert_scenarios_change_only_what_they_scale(npp):
    result = variants(npp, scenario("same"), scenario("fewer", fertility_scale=0.8))
    principal = result.loc["ppp"]
    assert result.loc["same"].equals(principal)
    born_since = principal.eval("year - age >= 2023")
    fewer = result.population["fewer"]
    assert_array_equal(fewer[~born_since], principal.population[~born_since])
    assert (fewer[born_since] < principal.population[born_since]).all()


def test_scenarios_change_only_what_they_scale():
    assert_scenarios_change_only_what_they_scale(pd.concat([workbook("hhh"), workbook()]))


def test_scaled_mortality_is_bounded_at_one_and_flagged():
    book = workbook()
    result = variants(book, scenario("plague", mortality_scale=5, migration_scale=0))
    assert_balances(result)
    too_high = book.query("measure == 'mortality' and value > 20_000 and year >= 2023")
    cells = {("plague", row.sex, min(row.age + 1, 100), row.year) for row in too_high.itertuples()}
    assert set(result.query("is_qx_bounded").index) == cells
    assert (result.query("is_qx_bounded and age < 100").population == 0).all()


def test_emigration_stops_at_an_empty_cell():
    book = workbook()
    result = variants(book, scenario("exodus", migration_scale=500))
    assert_balances(result)
    cells = result.loc["exodus"].query("year >= 2023 and age < 100")
    wanted = book.query("measure == 'net_migration'").set_index(KEY[1:]).value[cells.index] * 500
    assert_allclose(cells.net_migration - cells.unmet_emigration, wanted)
    assert cells.unmet_emigration.any()
    assert_array_equal(cells.unmet_emigration > 0, cells.population == 0)


@pytest.mark.parametrize(
    ("scenarios", "message"),
    [
        ([scenario("late", from_year=2027)], "scenarios.csv: from_year 2027 is after .* 2026"),
        ([scenario("PPP")], "already names"),
        ([scenario("simple")], "already names"),
        ([scenario("twice"), scenario("twice")], "already names"),
        ([scenario("odd", migration_scale=-1)], "migration_scale must be 0 or more"),
        ([scenario("odd", fertility_scale=None)], "fertility_scale must be 0 or more"),
        ([{**scenario("ppp"), "place": "mine.csv", "row": 3}], "mine.csv, row 3"),
    ],
)
def test_bad_scenarios_are_refused(scenarios, message):
    with pytest.raises(InputError, match=message):
        variants(workbook(), *scenarios)


@pytest.mark.parametrize(
    "missing",
    [
        "measure == 'fertility'",
        "measure == 'mortality' and age == -1",
        "measure == 'mortality' and age == 120 and year == 2024",
        "measure == 'net_migration' and age == 30",
        "measure == 'population' and age == 110 and sex == 'male'",
    ],
)
def test_a_missing_value_is_never_zero(missing):
    with pytest.raises(InputError, match=r"npp/ .*no value"):
        variants(workbook().query(f"not ({missing})"))


def test_scenarios_need_the_principal_and_a_sex_ratio():
    for npp in (workbook("hhh"), shuffled(workbook()).slice(0, 0)):
        with pytest.raises(InputError, match="need the principal"):
            variants(npp, scenario("mine"))
    with pytest.raises(InputError, match="boys_per_100_girls"):
        variants(workbook(), boys=-5)


def test_no_rows_give_the_empty_schema():
    assert variants(shuffled(workbook()).slice(0, 0)).empty
    empty = [shuffled(frame).slice(0, 0) for frame in simple_inputs()]
    assert project_simple(*empty, **SETTINGS) == SCHEMA.empty_table()


@pytest.fixture(scope="module")
def real_npp(shared_data):
    return read(InputFolder(shared_data / "real"), "npp")


def test_simple_gives_its_authors_figures(shared_data):
    folder = InputFolder(shared_data / "real")
    table = project_simple(
        read(folder, "base_population"),
        forecast_mortality(read(folder, "mortality"), last_year=2100),
        read(folder, "crude_rates"),
        base_year=1991,
        last_year=2100,
        oldest_migrant_age=70,
        share_of_boys=0.5,
    )
    expected = pd.read_csv(shared_data / "expected" / "national_projection_simple.csv")
    result = indexed(table)
    assert_balances(result)
    assert_allclose(result.population, expected.sort_values(KEY[1:]).population, rtol=0.001)


def assert_matches_ons_in_2043(npp, variant_count):
    result = variants(npp)
    assert_balances(result)
    ours = result.population[:, :, :, 2043]
    cells = npp.to_pandas().query("measure == 'population' and year == 2043")
    key = [cells.npp_variant.astype(str), cells.sex.astype(str), cells.age.clip(upper=100)]
    published = cells.value.groupby(key).sum()
    assert len(ours) == variant_count * 2 * 101
    assert_allclose(ours.groupby(level=0).sum(), published.groupby(level=0).sum(), rtol=0.0003)
    assert_allclose(ours.drop(100, level="age"), published.drop(100, level="age"), rtol=0.01)


def test_all_2018_based_variants_match_ons(real_npp):
    assert_matches_ons_in_2043(real_npp, 18)


def test_the_2020_based_principal_matches_ons(npp_2020):
    assert_matches_ons_in_2043(read(npp_2020, "npp"), 1)


def test_real_scenarios_change_only_what_they_scale(real_npp):
    assert_scenarios_change_only_what_they_scale(real_npp)
