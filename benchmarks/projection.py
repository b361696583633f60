"""Our SQL for the split, variants and catchments, beside pandas. Neither reads files."""

import json
import math
import shutil
import time

import duckdb
from builds import Run
from plain_projection import project

_MODELS = (
    "int_cohort__oldest_shares",
    "int_projection__district_people",
    "int_projection__district_base",
    "int_projection__multipliers",
    "int_catchment__cell_shares",
    "int_places__shares",
    "int_places__parts",
    "int_places__sums",
)
_POPULATION = "select * exclude (measure) from main_staging.{} where measure = 'population'"


def compare(run: Run) -> None:
    nodes = json.loads((run.folder / "manifest.json").read_text())["nodes"]
    copy = shutil.copy(run.warehouse, run.folder / "copy.duckdb")
    with duckdb.connect(copy) as connection:
        snpp, npp = (connection.sql(_POPULATION.format(n)).df() for n in ("stg_snpp", "stg_npp"))
        variants = connection.sql("from variants").df()
        activity = connection.sql("from main_intermediate.int_catchment__activity").df()

        started = time.perf_counter()
        for node in (nodes[f"model.ukdemog.{name}"] for name in _MODELS):
            table = f"{node['schema']}.{node['name']}"
            kind = "view" if node["config"]["materialized"] == "view" else "table"
            connection.execute(f"create or replace {kind} {table} as {node['compiled_code']}")
        built = time.perf_counter() - started
        # The marts are views, so every row is computed here to match the baseline's work.
        ours = [
            connection.execute(
                f"select count(*), sum(population) from {mart} "
                "semi join (from variants where origin in ('published', 'derived')) using (variant)"
            ).fetchall()[0]
            for mart in ("district_population", "catchment_population")
        ]
        computed = time.perf_counter() - started

    started = time.perf_counter()
    frames = project(snpp, npp, variants, activity, threshold=0.05)
    baseline = time.perf_counter() - started
    for (rows, people), frame in zip(ours, frames, strict=True):
        if rows != len(frame) or not math.isclose(people, frame["people"].sum(), rel_tol=1e-9):
            raise SystemExit("The baseline and the SQL disagree.")

    print("| Split, variants and catchments | Time | Times as fast |\n|---|---|---|")
    for name, seconds in (
        ("pandas baseline", baseline),
        ("SQL, as a build runs it", built),
        ("SQL, and computing every row of both views", computed),
    ):
        print(f"| {name} | {seconds:.1f} s | {baseline / seconds:.1f} |")
