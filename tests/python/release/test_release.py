"""Everything that the release 609b8c1 offers is still offered, with the same results."""

import importlib
import inspect
import json
from pathlib import Path

import pytest

from support import release
from support.builds import PROJECT

RELEASE = json.loads((Path(__file__).parent / "609b8c1.json").read_text())

# Figures that have been corrected on purpose, as mart: (columns, slices or None for all).
CORRECTED = {
    # The intervals for births were too narrow.
    "births_accuracy": (["coverage", "interval_score"], None),
    "births_accuracy_by_origin": (["coverage", "interval_score"], None),
    "births_backtest": (["interval_lower", "interval_upper"], None),
    "births_nowcast": (["interval_lower", "interval_upper"], None),
    "births_ratios": (["ratio_lower", "ratio_upper"], None),
    # A derived variant's label now names its base.
    "variants": (["labels"], None),
}


def differences(connection, mart):
    released = RELEASE["results"][mart]
    now = release.digest(connection, mart, RELEASE["marts"][mart])
    columns, slices = CORRECTED.get(mart, ([], None))
    return [
        (part, name)
        for part, figures in released.items()
        for name, figure in figures.items()
        if not (name in columns and (slices is None or part in slices))
        and not release.is_same(figure, now.get(part, {}).get(name))
    ]


def test_vars_keep_their_defaults():
    now = release.project_vars(PROJECT)
    assert {name: now.get(name, "gone") for name in RELEASE["vars"]} == RELEASE["vars"]


def test_commands_keep_their_flags():
    now = release.commands()
    lost = {name: set(flags) - set(now[name]) for name, flags in RELEASE["commands"].items()}
    assert {name: flags for name, flags in lost.items() if flags} == {}


def test_public_functions_take_the_calls_that_they_took():
    broken = []
    for path, released in RELEASE["functions"].items():
        module, name = path.split(":")
        member = getattr(importlib.import_module(module), name, None)
        if member is None or release.parameters(member)[: len(released)] != released:
            broken.append(path)
        elif inspect.isfunction(member):
            added = list(inspect.signature(member).parameters.values())[len(released) :]
            named = [p for p in added if p.kind not in (p.VAR_KEYWORD, p.VAR_POSITIONAL)]
            broken += [f"{path} needs {p.name}" for p in named if p.default is p.empty]
    assert broken == []


@pytest.mark.parametrize("mart", RELEASE["marts"])
def test_a_mart_keeps_its_columns_and_its_results_on_the_real_files(real, mart):
    now = release.columns(real, mart)
    assert {name: now.get(name) for name in RELEASE["marts"][mart]} == RELEASE["marts"][mart]
    assert differences(real, mart) == []
    if not RELEASE["results"][mart]:
        assert real.sql(f"from {mart} limit 1").fetchall() == []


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
