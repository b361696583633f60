"""Readers: each turns one kind of publisher's file into an Arrow table with fixed columns."""

from collections.abc import Callable
from typing import NamedTuple

import pyarrow as pa

from ukdemog.readers import (
    abpe,
    activity,
    births,
    cohort,
    confidence,
    geography,
    health,
    mortality,
    mye,
    npp,
    respondents,
    snpp,
    survey,
)
from ukdemog.readers.boundary import InputFolder
from ukdemog.readers.catalogue import require_companions


class Reader(NamedTuple):
    read: Callable[..., pa.Table]
    inputs: tuple[str, ...]


READERS = {
    "geography": Reader(geography.read_geography, ("geography",)),
    "npp": Reader(npp.read_npp, ("npp",)),
    "snpp": Reader(snpp.read_snpp, ("snpp",)),
    "activity": Reader(activity.read_activity, ("activity",)),
    "life_tables": Reader(health.read_life_tables, ("life_tables",)),
    "health_series": Reader(health.read_health_series, ("le_65", "dfle_65")),
    "activity_rates": Reader(health.read_activity_rates, ("activity_rates",)),
    "mye": Reader(mye.read_mye, ("mye",)),
    "abpe": Reader(abpe.read_abpe, ("abpe",)),
    "confidence": Reader(confidence.read_confidence, ("confidence",)),
    "base_population": Reader(cohort.read_base_population, ("base_population",)),
    "mortality": Reader(mortality.read_mortality, ("mortality",)),
    "crude_rates": Reader(cohort.read_crude_rates, ("birth_rates", "migration_rates")),
    "scenarios": Reader(cohort.read_scenarios, ("scenarios",)),
    "respondents": Reader(respondents.read_respondents, ("respondents",)),
    "survey_counts": Reader(survey.read_survey_counts, ("survey_counts",)),
    "ethnic_groups": Reader(survey.read_ethnic_groups, ("ethnic_groups",)),
    "entrant_caps": Reader(survey.read_entrant_caps, ("entrant_caps",)),
    "births": Reader(births.read_births, ("births",)),
    "patients": Reader(births.read_patients, ("patients",)),
}


def read(folder: InputFolder, name: str, **options: object) -> pa.Table:
    """Run one reader. It gives an empty table where its subject is absent."""
    reader = READERS[name]
    for input_name in reader.inputs:
        require_companions(folder, input_name)
    return reader.read(folder, **options)
