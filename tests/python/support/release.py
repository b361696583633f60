"""What a release offers, and a digest of its results on the real files.

To record one, run this with that release's Python, on its project and a build of real files:

    python release.py PROJECT WAREHOUSE > tests/python/release/COMMIT.json
"""

import importlib
import inspect
import json
import pkgutil
import re
import sys
from pathlib import Path

import click
import duckdb
import yaml

import ukdemog
from ukdemog.cli import main

# What users' projects and scripts import. The modules inside these are the commands' own parts.
INTERNAL = re.compile(r"ukdemog\.(demo|export|fetch|report|readers\.boundary)\.|.*\.__main__")
# A later release may add rows under new values of these columns.
SLICES = ("variant", "scenario", "life_table_variant", "area_level", "series", "method", "input")


def project_vars(project):
    return yaml.safe_load((project / "dbt_project.yml").read_text(encoding="utf-8"))["vars"]


def commands(command=main, name="ukdemog"):
    found = {name: sorted(o for p in command.params for o in (*p.opts, *p.secondary_opts))}
    if isinstance(command, click.Group):
        for word, child in command.commands.items():
            found |= commands(child, f"{name} {word}")
    return found


def parameters(member):
    return list(inspect.signature(member).parameters) if inspect.isfunction(member) else []


def functions():
    found = {}
    for entry in pkgutil.walk_packages(ukdemog.__path__, "ukdemog."):
        if INTERNAL.match(entry.name):
            continue
        module = importlib.import_module(entry.name)
        for name, member in vars(module).items():
            is_own = getattr(member, "__module__", None) == entry.name and callable(member)
            if name in getattr(module, "__all__", ()) or (is_own and not name.startswith("_")):
                found[f"{entry.name}:{name}"] = parameters(member)
    return found


def columns(connection, mart):
    relation = connection.sql(f"from {mart}")
    return dict(zip(relation.columns, map(str, relation.types), strict=True))


def digest(connection, mart, types):
    """For each slice of a mart, a figure for each column that changes if any of its cells does.

    Sums of floats differ in their last digits between runs, so a column of them gives its sum
    under weights drawn from each row's labels, with the scale against which to judge that sum.
    """
    slices = [name for name in SLICES if name in types][:1]
    numbers = [name for name, kind in types.items() if kind == "DOUBLE"]
    labels = ", ".join(f'"{name}"' for name in types if name not in numbers)
    figures = {"rows": "count(*)", "labels": "sum(row_hash)::varchar"}
    for name in numbers:
        figures[name] = (
            f'[count("{name}"), coalesce(sum("{name}" * (row_hash / 2 ** 63 - 1)), 0),'
            f' coalesce(sqrt(sum("{name}" * "{name}")), 0)]'
        )
    key = slices[0] if slices else "'all'"
    rows = connection.execute(
        f"select {key}, {', '.join(figures.values())} "
        f"from (select *, hash({labels}) as row_hash from {mart}) group by 1 order by 1"
    ).fetchall()
    return {row[0]: dict(zip(figures, row[1:], strict=True)) for row in rows}


def is_same(figure, other):
    if not isinstance(figure, list) or other is None:
        return figure == other
    allowance = min(1e-7 * figure[-1], 0.5)
    return all(abs(a - b) <= allowance for a, b in zip(figure, other, strict=True))


def record(project, warehouse):
    with duckdb.connect(warehouse, read_only=True) as connection:
        names = connection.execute(
            "select model from ukdemog_audit.model_status where is_mart order by model"
        ).fetchall()
        marts = {name: columns(connection, name) for (name,) in names}
        results = {name: digest(connection, name, types) for name, types in marts.items()}
    return {
        "vars": project_vars(project),
        "commands": commands(),
        "functions": functions(),
        "marts": marts,
        "results": results,
    }


def as_text(sections):
    """JSON with one line for each entry."""

    def lines(entries):
        return ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in entries.items())

    return "{\n" + ",\n".join(f'"{k}": {{\n{lines(v)}\n}}' for k, v in sections.items()) + "\n}"


if __name__ == "__main__":
    print(as_text(record(Path(sys.argv[1]), sys.argv[2])))
