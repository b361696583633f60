"""ONS's national population projections: one workbook for each nation, edition and variant."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, Table, frames, sex_coding
from ukdemog.readers.boundary.bands import require_top_age
from ukdemog.readers.boundary.folder import sheets_named
from ukdemog.readers.boundary.labels import (
    ALL_AGES,
    BIRTH,
    FEMALE,
    PERSONS,
    SEXES,
    parse_age_row,
    parse_sex_or_persons,
)
from ukdemog.readers.boundary.separately import read_separately
from ukdemog.readers.boundary.text import keyword
from ukdemog.readers.catalogue import INPUTS

PRINCIPAL = "ppp"
_FILE_NAME = re.compile(
    r"(?:^|_)(en|uk|gb|ew|wa|sc|ni)_?([a-z]{3})_?(open_?data(?:_?\d{4})?|machine)"
)
SCHEMA = pa.schema(
    {
        "nation": frames.LABEL,
        "base_year": pa.int32(),
        "npp_variant": frames.LABEL,
        "measure": frames.LABEL,
        "sex": frames.LABEL,
        "age": pa.int32(),
        "year": pa.int32(),
        "value": pa.float64(),
    }
)


@dataclass(frozen=True)
class _Measure:
    name: str
    sheet: str
    ages: range
    """The ages that must be there; a workbook may have more."""
    sexes: tuple[str, ...] = SEXES
    minimum: float | None = 0
    maximum: float | None = None


_MEASURES = (
    _Measure("population", "Population", range(101)),
    _Measure("births", "Births", range(15, 45), (FEMALE,)),
    _Measure("fertility", "Fertility_assumptions", range(15, 45), (FEMALE,), maximum=1_000),
    _Measure("mortality", "Mortality_assumptions", range(BIRTH.low, 101), maximum=100_000),
    _Measure("net_migration", "Total_migration", range(101), minimum=None),
)


@dataclass(frozen=True)
class _Workbook:
    nation: str
    code: str
    file: InputFile
    sheets: dict[str, pd.DataFrame]

    @property
    def base_year(self) -> int:
        return int(self.years[0])

    @property
    def years(self) -> list[str]:
        return [name for name in self.sheets["population"].columns if name.isdigit()]


def read_npp(folder: InputFolder) -> pa.Table:
    """Every measure in ONS's units. A band is filed at its lowest age, and `Birth` at -1."""
    # A workbook may have been saved as one file for each sheet.
    parts: dict[tuple[str, ...], list[InputFile]] = defaultdict(list)
    for file in INPUTS["npp"].files(folder):
        parts[*_name_parts(file), str(PurePosixPath(file.path).parent)].append(file)
    variants = read_separately(folder, _read_or_pass_over, list(parts.values()))
    workbooks = [
        _Workbook(nation, code, files[0], sheets)
        for ((nation, code, *_), files), sheets in zip(parts.items(), variants, strict=True)
        if sheets
    ]
    editions: dict[tuple[str, int], dict[str, _Workbook]] = defaultdict(dict)
    for workbook in _like_their_principal(folder, workbooks):
        nation, code = workbook.nation, workbook.code
        kept = editions[nation, workbook.base_year].setdefault(code, workbook)
        if kept is not workbook:
            folder.single([kept.file, workbook.file], f"the national projection {code}")
    long = [rows for edition in editions.values() for rows in _edition_rows(edition)]
    return frames.to_arrow(long, SCHEMA)


def _is_dispensable(file: InputFile) -> bool:
    """A variant in ONS's zip. The user can remove a loose one, and nothing does without `ppp`."""
    return file.member is not None and _name_parts(file)[1] != PRINCIPAL


def _pass_over(folder: InputFolder, files: Sequence[InputFile], cause: str) -> None:
    for file in files:
        folder.rows_read.pop(file, None)
    folder.warn(f"Left out the national variant {_name_parts(files[0])[1]}. {cause}")


def _read_or_pass_over(folder: InputFolder, files: Sequence[InputFile]) -> dict[str, pd.DataFrame]:
    try:
        return _read_variant(folder, files)
    except InputError as error:
        if not all(map(_is_dispensable, files)):
            raise
        _pass_over(folder, files, str(error))
        return {}


def _like_their_principal(folder: InputFolder, workbooks: list[_Workbook]) -> list[_Workbook]:
    """Without the variants whose years are those of no principal projection in their zip."""
    kept = []
    for workbook in workbooks:
        spans = [
            other.years
            for other in workbooks
            if (other.code, other.nation) == (PRINCIPAL, workbook.nation)
            and other.file.location == workbook.file.location
        ]
        if _is_dispensable(workbook.file) and spans and workbook.years not in spans:
            _pass_over(
                folder,
                [workbook.file],
                f"{workbook.file.path}: runs from {workbook.years[0]} to {workbook.years[-1]}, and "
                f"the principal projection from {spans[0][0]} to {spans[0][-1]}.",
            )
        else:
            kept.append(workbook)
    return kept


def _edition_rows(edition: dict[str, _Workbook]) -> list[pd.DataFrame]:
    workbooks = list(edition.values())
    if PRINCIPAL not in edition:
        first = workbooks[0]
        raise InputError(
            f"{first.file.path}: missing the principal projection of this {first.base_year}-based "
            f"edition, whose name starts {first.nation}_ppp."
        )
    for measure in _MEASURES:
        frames.require_same_years([workbook.sheets[measure.name] for workbook in workbooks])
    return [
        frames.years_to_rows(
            sheet.assign(
                nation=frames.constant(workbook.nation, len(sheet)),
                base_year=workbook.base_year,
                npp_variant=frames.constant(workbook.code, len(sheet)),
                measure=frames.constant(measure, len(sheet)),
            )
        )
        for workbook in workbooks
        for measure, sheet in workbook.sheets.items()
    ]


def _name_parts(file: InputFile) -> tuple[str, ...]:
    """The nation, the variant and the style of name, which differs between editions."""
    match = _FILE_NAME.search(file.stem)
    if not match:
        raise InputError(
            f"{file.path}: the name does not show the variant. Keep ONS's name, such as "
            "en_ppp_opendata2018.xls or en_ppp_machine_readable.xlsx."
        )
    return match.groups()


def _read_variant(folder: InputFolder, files: Sequence[InputFile]) -> dict[str, pd.DataFrame]:
    code = _name_parts(files[0])[1]
    opened = {file: folder.sheets(file) for file in files}
    tables = {}
    for measure in _MEASURES:
        pattern = f"(^|_){measure.sheet.lower()}$"
        holders = [file for file in files if sheets_named(file, opened[file], pattern)]
        if not holders:
            raise InputError(f"{files[0].path}: missing sheet '{measure.sheet}'.")
        file = folder.single(holders, f"the national projection {code}")
        sheets = sheets_named(file, opened[file], pattern)
        tables[measure.name] = folder.table(file, _layout(measure), sheets)
    wide = {m.name: _read_measure(folder, tables[m.name], m) for m in _MEASURES}
    _require_matching_years(tables)
    _require_same_mothers(wide["births"], wide["fertility"])
    if sex_coding.has_sex_codes(tables["population"]) and _is_one_female(
        folder, wide["population"]
    ):
        for measure in _MEASURES:
            if measure.sexes == SEXES and sex_coding.has_sex_codes(tables[measure.name]):
                sheet = wide[measure.name]
                sheet["sex"] = sex_coding.swapped(pd.Categorical(sheet["sex"]))
    return wide


def _layout(measure: _Measure) -> Layout:
    required: dict[str, list[str]] = {"age": ["age_group"]}
    if measure.sexes == SEXES:
        required["sex"] = []
    if measure.name == "net_migration":
        required["flow"] = []
    return Layout(required, {"sex": []}, has_year_columns=True)


def _read_measure(folder: InputFolder, table: Table, measure: _Measure) -> pd.DataFrame:
    if "flow" in table:
        table = table.where(np.asarray(table.labels("flow", _parse_flow) == "net"))
    is_part = table.age_ranges(parser=parse_age_row)[0] != ALL_AGES.low
    if measure.sexes == SEXES:
        is_part &= np.asarray(table.labels("sex", parse_sex_or_persons) != PERSONS)
    table = table.where(is_part)
    if not len(table):
        raise InputError(f"{table.place}: has no rows of {measure.name} by sex and age.")
    low, high = table.age_ranges(parser=parse_age_row)
    lowest = min(measure.ages.start, 0)
    table.refuse(low < lowest, "age", "is not an age that this sheet can hold")
    table.refuse((high > low) & (low < measure.ages[-1]), "age", "is a band, not a single age")
    frame = table.frame(
        sex=table.sexes() if measure.sexes == SEXES else frames.constant(FEMALE, len(table)),
        age=low,
        **table.by_year(measure.minimum, measure.maximum),
    )
    frame = frames.drop_duplicates(frame, ["sex", "age"], folder.warn)
    single_ages = range(measure.ages.start, int(low[low == high].max(initial=0)))
    frames.require_grid(frame, ["sex", "age"], sex=measure.sexes, age=[*measure.ages, *single_ages])
    if measure.name == "population":
        require_top_age(table)
    return frame


def _parse_flow(text: str) -> str:
    flow = keyword(text)
    if flow not in ("in", "out", "net"):
        raise ValueError("is not a flow: In, Out or Net")
    return flow


def _require_matching_years(tables: dict[str, Table]) -> None:
    projected = list(tables["population"].year_columns())[1:]
    for name, table in tables.items():
        years = table.year_columns()
        table.require_years(projected, years)
        if name != "population" and list(years) != projected:
            raise InputError(
                f"{table.place}: its years run from {min(years)} to {max(years)}, which does not "
                "match the Population sheet. A column is missing or mislabelled."
            )


def _require_same_mothers(births: pd.DataFrame, fertility: pd.DataFrame) -> None:
    shorter, longer = sorted((births, fertility), key=len)
    if missing := sorted(set(longer["age"]) - set(shorter["age"])):
        raise InputError(
            f"{shorter['place'].iloc[0]}: lacks mothers aged {listing(missing)}, who are in "
            f"{longer['place'].iloc[0]}. It may be truncated."
        )


def _is_one_female(folder: InputFolder, population: pd.DataFrame) -> bool:
    base_year = next(name for name in population.columns if name.isdigit())
    oldest = population[base_year].where(population["age"] >= 90, 0).to_numpy()
    place = population["place"].iloc[0]
    return sex_coding.is_one_female(folder, place, pd.Categorical(population["sex"]), oldest)
