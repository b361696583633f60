"""Life expectancy, the long-run series at 65, and rates of use of care."""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, sex_coding
from ukdemog.readers.boundary.bands import bands_to_ages
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.boundary.labels import SEXES
from ukdemog.readers.catalogue import INPUTS

_FILE_NAME = re.compile(r"(?:^|_)eng_?(ppp|hle|lle)_?(\d\d)_?ex")
_LIFE_TABLE = Layout({"age": ["attained_age.*", "age_.*", "exact_age.*"]}, has_year_columns=True)
_EXPECTANCY = Layout({"year": [], "sex": [], "age": [], "ex": []})
_SERIES = Layout({"start": [], "male": ["m", "males"], "female": ["f", "females"]})
_RATES = Layout({"activity_type": [], "sex": [], "age": [], "rate": []}, is_typed=True)
_USUAL_OLDEST_RATE = 85

LIFE_TABLE_SCHEMA = pa.schema(
    {
        "base_year": pa.int32(),
        "life_table_variant": pa.string(),
        "sex": pa.string(),
        "age": pa.int32(),
        "year": pa.int32(),
        "ex": pa.float64(),
    }
)
EXPECTANCY_SCHEMA = pa.schema(
    [LIFE_TABLE_SCHEMA.field(name) for name in ("sex", "age", "year", "ex")]
)
SERIES_SCHEMA = pa.schema(
    {"measure": pa.string(), "sex": pa.string(), "start_year": pa.int32(), "years": pa.float64()}
)
RATES_SCHEMA = pa.schema(
    {"activity_type": pa.string(), "sex": pa.string(), "age": pa.int32(), "rate": pa.float64()}
)


def read_life_tables(folder: InputFolder) -> pa.Table:
    """Period life expectancy, from every edition and variant present."""
    editions: dict[tuple[int, str], list[InputFile]] = defaultdict(list)
    for file in INPUTS["life_tables"].files(folder):
        match = _FILE_NAME.search(file.stem)
        if not match:
            raise InputError(
                f"{file.path}: the name does not show the variant and base year. Keep ONS's "
                "name, such as engppp18ex.xls."
            )
        editions[2000 + int(match[2]), match[1]].append(file)
    tables = [
        _read_edition(folder, files, base_year).assign(
            base_year=base_year, life_table_variant=variant
        )
        for (base_year, variant), files in editions.items()
    ]
    return frames.to_arrow(tables, LIFE_TABLE_SCHEMA)


def _read_edition(folder: InputFolder, files: Sequence[InputFile], base_year: int) -> pd.DataFrame:
    opened = {file: folder.sheets(file) for file in files}
    by_sex = []
    for sex in SEXES:
        pattern = f"^(?=.*period)(.*_)?{sex}s?(_|$)"
        holders = [file for file in files if sheets_named(file, opened[file], pattern)]
        if not holders:
            raise InputError(f"{files[0].path}: missing the sheet '{sex.title()}s period ex'.")
        file = folder.single(holders, "this life table")
        table = folder.table(file, _LIFE_TABLE, sheets_named(file, opened[file], pattern))
        _check_base_year(table, base_year)
        frame = table.frame(sex=sex, age=table.single_ages(), **table.by_year(0.01, 130))
        frame = frames.drop_duplicates(frame, ["age"], folder.warn)
        frames.require_grid(frame, ["age"], age=range(101))
        by_sex.append(frame)
    frames.require_same_years(by_sex)
    return frames.years_to_rows(frames.stack(by_sex)).rename(columns={"value": "ex"})


def _check_base_year(table: Table, base_year: int) -> None:
    table.require_years([base_year], table.year_columns())
    title = " ".join(cell for row in table.above_header for cell in row)
    stated = re.search(r"(\d{4})-based", title)
    if stated and int(stated[1]) != base_year:
        raise InputError(
            f"{table.place}: the title says {stated[0]}, but the file's name says {base_year}."
        )


def read_life_expectancy(folder: InputFolder) -> pa.Table:
    """The New Hospital Programme's table, which is of the principal projection alone."""
    file = INPUTS["life_expectancy"].file(folder)
    if file is None:
        return EXPECTANCY_SCHEMA.empty_table()
    table = folder.table(file, _EXPECTANCY)
    frame = table.frame(
        sex=table.sexes(),
        age=table.single_ages(),
        year=table.years(),
        ex=table.numbers("ex", 0.01, 130),
    )
    key = ["sex", "age", "year"]
    frame = frames.drop_duplicates(frame, key, folder.warn)
    spans = {name: range(frame[name].min(), frame[name].max()) for name in ("age", "year")}
    frames.require_grid(frame, key, sex=SEXES, **spans)
    mean = frame.groupby("sex", observed=True)["ex"].mean()
    if sex_coding.has_sex_codes(table) and mean["male"] > mean["female"]:
        folder.warn(f"{table.place}: women live longer, so sex 1 = female, 2 = male.")
        frame["sex"] = sex_coding.swapped(pd.Categorical(frame["sex"]))
    return frames.to_arrow([frame], EXPECTANCY_SCHEMA)


def read_health_series(folder: InputFolder) -> pa.Table:
    """Life expectancy (`le`) and disability-free life expectancy (`dfle`) at 65."""
    parts = []
    for measure in ("le", "dfle"):
        if file := INPUTS[f"{measure}_65"].file(folder):
            table = folder.table(file, _SERIES)
            wide = table.frame(
                start_year=table.years("start"),
                # Only the base year's period is used, and the model refuses a gap there.
                **{sex: table.numbers(sex, 0.01, 65, required=False) for sex in SEXES},
            )
            wide = frames.drop_duplicates(wide, ["start_year"], folder.warn)
            for sex in SEXES:
                parts.append(wide.assign(measure=measure, sex=sex, years=wide[sex]))
            if gaps := list(wide["row"][wide[list(SEXES)].isna().any(axis=1)]):
                folder.inform(f"{table.place}: a figure is missing in row {listing(gaps)}.")
    return frames.to_arrow(parts, SERIES_SCHEMA)


def read_activity_rates(folder: InputFolder) -> pa.Table:
    file = INPUTS["activity_rates"].file(folder)
    if file is None:
        return RATES_SCHEMA.empty_table()
    table = folder.table(file, _RATES)
    frame = table.frame(
        activity_type=table.names_in_any_case("activity_type"),
        sex=sex_coding.unchecked_sexes(folder, table),
        rate=table.numbers("rate"),
    )
    frame = bands_to_ages(frame, *table.age_ranges())
    frame = frames.drop_duplicates(frame, ["activity_type", "sex", "age"], folder.warn)
    _check_coverage(folder, table.place, frame)
    return frames.to_arrow([frame], RATES_SCHEMA)


def _check_coverage(folder: InputFolder, place: str, frame: pd.DataFrame) -> None:
    late, early = defaultdict(list), defaultdict(list)
    for name, rates in frame.groupby("activity_type", observed=True):
        for sex in SEXES:
            curve = rates[rates["sex"] == sex].sort_values("age")
            if curve.empty:
                raise InputError(
                    f"{place}: '{name}' has no {sex} rates. If there is no such activity, give "
                    "one row with a rate of 0."
                )
            first, last = curve.iloc[0], curve.iloc[-1]
            if first.age > 0 and first.rate:
                late[f"'{name}'"].append(first.age)
            if last.age < _USUAL_OLDEST_RATE and last.rate:
                early[f"'{name}'"].append(last.age)
    if late:
        ages = listing(sorted(set(chain(*late.values()))))
        folder.warn(
            f"{place}: rates start at age {ages} for {listing(late, 3)}. Younger people have no "
            "such activity, so its demand covers only the ages given."
        )
    if early:
        ages = listing(sorted(set(chain(*early.values()))))
        folder.warn(
            f"{place}: rates end at age {ages} for {listing(early, 3)}, and the last is used for "
            "everyone older. Add a rate of 0 to stop that."
        )
