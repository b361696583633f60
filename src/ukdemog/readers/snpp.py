"""ONS's subnational population projections: one folder for each variant."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import PurePosixPath

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFile, InputFolder, Layout, frames, labels, sex_coding
from ukdemog.readers.boundary.text import identifier, keyword
from ukdemog.readers.catalogue import INPUTS

TOP_AGE = 90
_AGES = {"population": range(TOP_AGE + 1), "births": range(15, 45)}
_LAYOUT = Layout(
    {"area_code": [], "component": [], "sex": [], "age": ["age_group"]}, has_year_columns=True
)
_KEY = ["sex", "area_code", "age"]
# This is the longest table that is read, so narrow codes save much memory.
_ONE_OF_FEW = pa.dictionary(pa.int8(), pa.string())
SCHEMA = pa.schema(
    {
        "variant": _ONE_OF_FEW,
        "component": _ONE_OF_FEW,
        "area_code": frames.LABEL,
        "sex": _ONE_OF_FEW,
        "age": pa.int32(),
        "year": pa.int32(),
        "value": pa.float64(),
    }
)


def read_snpp(folder: InputFolder) -> pa.Table:
    """Districts' population by sex and age, and births by baby's sex and mother's age."""
    parts: dict[tuple[str, str], list[pd.DataFrame]] = defaultdict(list)
    for file, frame in _english_files(folder):
        for component, rows in frame.groupby("component", observed=True):
            parts[_variant(file), str(component)].append(rows)
    for component in _AGES:
        frames.require_same_years(
            [frame for (_, kind), found in parts.items() if kind == component for frame in found]
        )
    tables = []
    for (variant, component), found in parts.items():
        if (variant, "population") not in parts:
            raise InputError(f"snpp/{variant}/: has births, but the population files are missing.")
        wide = _each_person_once(folder, frames.stack(found), component)
        wide = wide.assign(variant=frames.constant(variant, len(wide)))
        tables.append(frames.to_arrow([frames.years_to_rows(wide)], SCHEMA))
    return pa.concat_tables(tables) if tables else SCHEMA.empty_table()


def _english_files(folder: InputFolder) -> Iterator[tuple[InputFile, pd.DataFrame]]:
    """Another nation's projection is passed over, unless there is nothing else to read."""
    files, others = INPUTS["snpp"].files(folder), []
    for file in files:
        try:
            frame = read_snpp_file(folder, file)
        except InputError:
            if not _is_another_nations(folder, file):
                raise
            others.append(file.path)
        else:
            yield file, frame
    if others:
        message = (
            f"{listing(others, 3)}: not England's, and only England's subnational projections are "
            "read. Other nations' districts get the variant updated, from estimates/ and npp/."
        )
        if len(others) == len(files):
            raise InputError(message)
        folder.warn(message)


def _is_another_nations(folder: InputFolder, file: InputFile) -> bool:
    cells = (cell for sheet in folder.sheets(file) for row in sheet.head() for cell in row)
    text = keyword(" ".join([file.stem.replace("_", " "), *cells]))
    is_named = re.search(r"\b([swn]\d{8}|scot(land|tish)?|wales|northern ireland)\b", text)
    return bool(is_named) and not re.search(r"\be\d{8}\b", text)


def read_snpp_file(folder: InputFolder, file: InputFile) -> pd.DataFrame:
    """One file's district rows by single age, with a column for each year."""
    table = folder.table(file, _LAYOUT)
    codes = table.labels("area_code", labels.parse_gss_code)
    districts = [code for code in codes.categories if labels.is_english_district(code)]
    low, _ = table.age_ranges(parser=labels.parse_age_row)
    table = table.where(codes.isin(districts) & (low != labels.ALL_AGES.low))
    if not len(table):
        raise InputError(f"{table.place}: holds no English district (E06 to E09) by single age.")
    components = table.labels("component", _parse_component)
    ages = table.single_ages()
    for component, allowed in _AGES.items():
        outside = np.asarray(components == component) & ((ages < allowed[0]) | (ages > allowed[-1]))
        table.refuse(outside, "age", f"is outside {allowed[0]} to {allowed[-1]}, for {component}")
    return table.frame(
        component=components,
        area_code=table.labels("area_code", labels.parse_gss_code),
        sex=table.labels("sex", labels.parse_sex_or_persons),
        has_sex_codes=sex_coding.has_sex_codes(table),
        age=ages,
        **table.by_year(),
    )


def _variant(file: InputFile) -> str:
    parts = PurePosixPath(file.path).parts
    if len(parts) < 3:
        raise InputError(
            f"{file.path}: put it in a folder named for its variant, such as snpp/principal_proj/."
        )
    return identifier(parts[1]).removesuffix("_zip")


def _parse_component(text: str) -> str:
    component = keyword(text).removesuffix(" by age of mother")
    if component not in _AGES:
        raise ValueError("is not a component that is read: keep only Population and Births files")
    return component


def _each_person_once(folder: InputFolder, wide: pd.DataFrame, component: str) -> pd.DataFrame:
    present = set(wide["sex"].unique())
    sexes: tuple[str, ...] = labels.SEXES
    if component == "births" and labels.PERSONS in present and not present >= set(sexes):
        sexes = (labels.PERSONS,)
    if missing := [f"{sex}s" for sex in sexes if sex not in present]:
        raise InputError(
            f"{listing(wide['place'].unique())}: missing the {component} file for "
            f"{' and '.join(missing)}."
        )
    wide = frames.drop_duplicates(wide[wide["sex"].isin(sexes)], _KEY, folder.warn)
    frames.require_grid(wide, _KEY, age=_AGES[component])
    if component == "population" and wide["has_sex_codes"].all():
        base_year = next(name for name in wide.columns if name.isdigit())
        oldest = wide[base_year].where(wide["age"] == TOP_AGE, 0).to_numpy()
        place, as_read = listing(wide["place"].unique()), pd.Categorical(wide["sex"])
        wide = wide.assign(sex=sex_coding.checked_sexes(folder, place, as_read, oldest))
    return wide.drop(columns="has_sex_codes")
