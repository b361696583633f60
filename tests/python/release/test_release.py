"""Everything that a release offers is still offered, with the same results."""

import importlib
import inspect
import json
from pathlib import Path

import pytest

from support import release
from support.builds import PROJECT
from support.sandbox import Sandbox

# The fixture that holds today's build of the files that each was recorded on.
BUILDS = {"609b8c1": "real", "45d097e": "overlay"}
# The last has no results on record: test_upgrade.py compares its warehouse with today's.
RELEASES = {
    commit: json.loads((Path(__file__).parent / f"{commit}.json").read_text())
    for commit in (*BUILDS, "5ea9dd0")
}
each_release = pytest.mark.parametrize("released", RELEASES.values(), ids=RELEASES)

# A default of our own ranges, which has been calibrated afresh.
RECALIBRATED = ("interval_local_margin",)
# The figures that have been corrected on purpose since each.
CORRECTED = {
    "609b8c1": {
        # The intervals for births were too narrow.
        "births_accuracy": ["coverage", "interval_score"],
        "births_accuracy_by_origin": ["coverage", "interval_score"],
        "births_backtest": ["interval_lower", "interval_upper"],
        "births_nowcast": ["interval_lower", "interval_upper"],
        "births_ratios": ["ratio_lower", "ratio_upper"],
    },
    "45d097e": {
        # These summed each district's extremes, which may come from opposite views of health.
        "area_demand": ["adjusted_low", "adjusted_high"],
        # Ranges held the national error of forecasts that did not follow ONS.
        "demand_intervals": ["interval_lower", "interval_upper", "labels"],
        "interval_accuracy": ["coverage", "interval_score"],
        "population_intervals": ["interval_lower", "interval_upper"],
    },
}
# `updated` now weighs a district's trend by age. With one weight, these are as in 45d097e.
ON_UPDATED = (
    *("area_demand", "area_population", "catchment_births", "catchment_population"),
    *("demand_forecast", "demand_growth", "demand_intervals", "district_births", "district_demand"),
    *("district_population", "interval_accuracy", "population_intervals", "projection_accuracy"),
)


@pytest.fixture(scope="module")
def with_one_weight(overlay_warehouse, tmp_path_factory):
    box = Sandbox(overlay_warehouse, tmp_path_factory.mktemp("one_weight"))
    box.set_python_vars(updated_trend_fading={0: 1})
    box.rebuild(*ON_UPDATED)
    yield box.connection
    box.connection.close()


def differences(connection, mart, commit="609b8c1"):
    released, types = RELEASES[commit]["results"][mart], RELEASES[commit]["marts"][mart]
    rows = (
        f"(from {mart} where variant in {[*released]})" if "variant" in types and released else mart
    )
    now = release.digest(connection, rows, types)
    corrected = CORRECTED[commit].get(mart, [])
    return [
        (part, name)
        for part, figures in released.items()
        for name, figure in figures.items()
        if name not in corrected and not release.is_same(figure, now.get(part, {}).get(name))
    ]


@each_release
def test_vars_keep_their_defaults(released):
    now = json.loads(json.dumps(release.project_vars(PROJECT)))
    kept = {name: value for name, value in released["vars"].items() if name not in RECALIBRATED}
    assert now.keys() >= released["vars"].keys()
    assert {name: now[name] for name in kept} == kept


def test_the_latest_releases_marts_keep_their_columns(demo):
    for mart, columns in RELEASES["5ea9dd0"]["marts"].items():
        assert columns.items() <= release.columns(demo, mart).items(), mart


@each_release
def test_commands_keep_their_flags(released):
    now = release.commands()
    lost = {name: set(flags) - set(now[name]) for name, flags in released["commands"].items()}
    assert {name: flags for name, flags in lost.items() if flags} == {}


@each_release
def test_public_functions_take_the_calls_that_they_took(released):
    broken = []
    for path, parameters in released["functions"].items():
        module, name = path.split(":")
        member = getattr(importlib.import_module(module), name, None)
        if member is None or release.parameters(member)[: len(parameters)] != parameters:
            broken.append(path)
        elif inspect.isfunction(member):
            added = list(inspect.signature(member).parameters.values())[len(parameters) :]
            named = [p for p in added if p.kind not in (p.VAR_KEYWORD, p.VAR_POSITIONAL)]
            broken += [f"{path} needs {p.name}" for p in named if p.default is p.empty]
    assert broken == []


@pytest.mark.parametrize(
    ("commit", "mart"), [(commit, mart) for commit in BUILDS for mart in RELEASES[commit]["marts"]]
)
def test_a_mart_keeps_its_columns_and_its_results(request, shared_data, commit, mart):
    connection, columns = request.getfixturevalue(BUILDS[commit]), RELEASES[commit]["marts"][mart]
    if commit == "45d097e" and mart in ON_UPDATED:
        connection = request.getfixturevalue("with_one_weight")
    now = release.columns(connection, mart)
    assert {name: now.get(name) for name in columns} == columns
    if mart == "variants":  # A derived variant's label now ends by naming its base.
        [(database,)] = connection.sql("select current_database()").fetchall()
        connection.execute(
            "create temp view variants as select * replace (regexp_replace(label, ', on .*', "
            "if(npp_variant in ('pph', 'ppl', 'ppz'), ' (derived)', '')) as label) "
            f'from "{database}".main.variants'
        )
    assert differences(connection, mart, commit) == []
    if not RELEASES[commit]["results"][mart]:
        assert connection.sql(f"from {mart} limit 1").fetchall() == []


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("replace (population + (age = 7 and year = 2030)::int as population)", "population"),
        ("replace (100 - age as age)", "population"),
        ("replace (upper(sex) as sex)", "labels"),
    ],
)
def test_the_digest_sees_a_small_change(real, change, expected):
    [(database,)] = real.sql("select current_database()").fetchall()
    real.execute(
        "create temp view national_projection as "
        f'select * {change} from "{database}".main.national_projection'
    )
    assert ("ppp", expected) in differences(real, "national_projection")
