"""Activity rates from banded counts, from Arrow tables to an Arrow table."""

from collections import defaultdict
from typing import Any

import numpy as np
import pyarrow as pa

from ukdemog.methods.graduation import graduate
from ukdemog.steps.grids import SEXES, Floats

AGES = np.arange(101)
SCHEMA = pa.schema(
    {
        "activity_type": pa.string(),
        "provider_code": pa.string(),
        "sex": pa.string(),
        "age": pa.int32(),
        "rate": pa.float64(),
    }
)


def rates_from_counts(bands: pa.Table, exposure: pa.Table) -> pa.Table:
    """Both sexes' curves, from each one's first band to age 100.

    `bands` has activity_type, provider_code, year, sex (null for both), age_from, age_to and
    count. `exposure` has provider_code, year, sex, age and population.
    """
    people: dict[tuple[str | None, int, str], Floats] = defaultdict(lambda: np.zeros(len(AGES)))
    for row in exposure.to_pylist():
        people[row["provider_code"], row["year"], row["sex"]][row["age"]] = row["population"]
    curves: dict[tuple[str, str | None, int], list[dict[str, Any]]] = defaultdict(list)
    for row in bands.sort_by("age_from").to_pylist():
        curves[row["activity_type"], row["provider_code"], row["year"]].append(row)

    columns: dict[str, list[Any]] = {name: [] for name in SCHEMA.names}
    for (activity_type, provider, year), rows in curves.items():
        for sex in SEXES:
            own = [row for row in rows if row["sex"] in (sex, None)]
            counted = SEXES if rows[0]["sex"] is None else (sex,)
            ages = AGES[own[0]["age_from"] if own else 0 :]
            at_risk = np.sum([people[provider, year, each] for each in counted], axis=0)
            columns["rate"] += _curve(own, at_risk[ages], first_age=ages[0]).tolist()
            columns["age"] += ages.tolist()
            for name, label in zip(SCHEMA.names, (activity_type, provider, sex), strict=False):
                columns[name] += [label] * len(ages)
    return pa.table(columns, SCHEMA)


def _curve(rows: list[dict[str, Any]], people: Floats, first_age: int) -> Floats:
    """Ages between the bands, or above the last, are bands with no activity."""
    counts = {row["age_from"]: row["count"] for row in rows}
    starts = sorted({first_age, *counts, *(row["age_to"] + 1 for row in rows)} - {len(AGES)})
    bands = np.searchsorted(starts, AGES[first_age:], side="right") - 1
    return graduate(people, bands, np.array([counts.get(start, 0.0) for start in starts]))
