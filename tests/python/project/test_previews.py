"""A SQL client's first query, `limit 100`, does not work out a whole view."""

import json
import threading

# The largest stored table that a view must hold has about a million rows.
MOST_ROWS = 3_000_000


def most_rows(step):
    own = step.get("operator_cardinality", step.get("intermediate_rows", 0))
    return max([own, *map(most_rows, step.get("children", step.get("operator", [])))])


def test_no_step_of_a_preview_has_millions_of_rows(planning):
    query = "select view_name from duckdb_views() where schema_name = 'main' and not internal"
    found = {}
    for (view,) in planning.sql(query).fetchall():
        # A bad plan would run for hours.
        watchdog = threading.Timer(120, planning.interrupt)
        watchdog.start()
        try:
            [(_, plan)] = planning.execute(
                f"explain (analyze, format json) from {view} limit 100"
            ).fetchall()
        finally:
            watchdog.cancel()
        found[view] = most_rows(json.loads(plan))
    assert found["place_totals"] >= 100
    assert {view: rows for view, rows in found.items() if rows > MOST_ROWS} == {}
