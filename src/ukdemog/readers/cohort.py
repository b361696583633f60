"""The base population and crude rates of the simple scenario, and users' scenarios."""

import re

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.readers.boundary import InputFolder, Layout, Table, frames
from ukdemog.readers.boundary.bands import require_top_age
from ukdemog.readers.boundary.labels import SEXES
from ukdemog.readers.boundary.periods import parse_closing_year, year_span
from ukdemog.readers.catalogue import INPUTS

_POPULATION = Layout({"age": [], "male": ["males", "m"], "female": ["females", "f"]})
_RATES = Layout({}, has_year_columns=True)
_SCALES = ("fertility_scale", "mortality_scale", "migration_scale")
_SCENARIOS = Layout({name: [] for name in ("scenario", *_SCALES, "from_year")}, is_typed=True)
_EFFECTS = dict.fromkeys(_SCALES, 1) | {"extra_migrants": 0}
_LOCAL_SCENARIOS = Layout(
    {"scenario": [], "area_code": ["place_code"]},
    {name: [] for name in (*_EFFECTS, "from_year", "to_year")},
    is_typed=True,
)
_LARGEST_CRUDE_RATE = 0.2
_LARGEST_LOCAL_SCALE = 10

POPULATION_SCHEMA = pa.schema(
    {"sex": pa.string(), "age": pa.int32(), "population": pa.float64(), "named_year": pa.int32()}
)
RATES_SCHEMA = pa.schema({"measure": pa.string(), "year": pa.int32(), "value": pa.float64()})
SCENARIOS_SCHEMA = pa.schema(
    {
        "scenario": pa.string(),
        **dict.fromkeys(_SCALES, pa.float64()),
        "from_year": pa.int32(),
        "place": pa.string(),
        "row": pa.int32(),
    }
)
LOCAL_SCENARIOS_SCHEMA = pa.schema(
    dict.fromkeys(("scenario", "area_code"), pa.string())
    | dict.fromkeys(_EFFECTS, pa.float64())
    | {"from_year": pa.int32(), "to_year": pa.int32(), "place": pa.string(), "row": pa.int32()}
)


def read_base_population(folder: InputFolder) -> pa.Table:
    """`named_year` is the year in the file's name, if it has one."""
    file = INPUTS["base_population"].file(folder)
    if file is None:
        return POPULATION_SCHEMA.empty_table()
    table = folder.table(file, _POPULATION)
    ages = table.single_ages()
    wide = table.frame(age=ages, **{sex: table.numbers(sex) for sex in SEXES})
    wide = frames.drop_duplicates(wide, ["age"], folder.warn)
    frames.require_grid(wide, ["age"], age=range(ages.max()))
    require_top_age(table)
    years = re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", file.stem)
    named_year = int(years[0]) if len(years) == 1 else None
    by_sex = [wide.assign(sex=sex, population=wide[sex], named_year=named_year) for sex in SEXES]
    return frames.to_arrow(by_sex, POPULATION_SCHEMA)


def read_crude_rates(folder: InputFolder) -> pa.Table:
    """Births and net migrants for each person a year."""
    parts = []
    for measure, least in (("birth", 0), ("migration", -_LARGEST_CRUDE_RATE)):
        if file := INPUTS[f"{measure}_rates"].file(folder):
            table = folder.table(file, _RATES)
            wide = table.frame(measure=measure, **table.by_year(least, _LARGEST_CRUDE_RATE))
            wide = frames.drop_duplicates(wide, ["measure"], folder.warn)
            parts.append(frames.years_to_rows(wide))
    return frames.to_arrow(parts, RATES_SCHEMA)


def read_scenarios(folder: InputFolder) -> pa.Table:
    file = INPUTS["scenarios"].file(folder)
    if file is None:
        return SCENARIOS_SCHEMA.empty_table()
    table = folder.table(file, _SCENARIOS, may_be_empty=True)
    scales = {name: _scale(table, name) for name in _SCALES}
    frame = table.frame(
        scenario=table.names_in_any_case("scenario"), from_year=table.years("from_year"), **scales
    )
    frame = frames.drop_duplicates(frame, ["scenario"], folder.warn)
    return frames.to_arrow([frame], SCENARIOS_SCHEMA)


def read_local_scenarios(folder: InputFolder) -> pa.Table:
    """A blank scale is 1, blank extra migrants are none, and a blank year is null."""
    file = INPUTS["local_scenarios"].file(folder)
    if file is None:
        return LOCAL_SCENARIOS_SCHEMA.empty_table()
    table = folder.table(file, _LOCAL_SCENARIOS, may_be_empty=True)
    effects = {name: np.full(len(table), float(usual)) for name, usual in _EFFECTS.items()}
    for name in filter(table.__contains__, _EFFECTS):
        is_given = ~table.column(name).blanks()
        given = table.where(is_given)
        if name in _SCALES:
            effects[name][is_given] = _scale(given, name)
            cause = "is too large: a scale multiplies, so 1.2 is 20% higher"
            table.refuse(effects[name] > _LARGEST_LOCAL_SCALE, name, cause)
        else:
            effects[name][is_given] = given.numbers(name, None)
    first, last = year_span(table, "from_year", "to_year", parse_closing_year)
    frame = table.frame(
        scenario=table.names_in_any_case("scenario"),
        area_code=table.labels("area_code"),
        from_year=first,
        to_year=last,
        **effects,
    )
    key = [name for name in frame.columns if name not in ("place", "row")]
    return frames.to_arrow(
        [frames.drop_duplicates(frame, key, folder.warn)], LOCAL_SCENARIOS_SCHEMA
    )


def _scale(table: Table, name: str) -> NDArray[np.float64]:
    scale = table.numbers(name, None)
    table.refuse(scale < 0, name, "is negative: a scale multiplies, so 0.8 is 20% lower")
    return scale
