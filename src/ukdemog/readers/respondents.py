"""A survey's respondents, with all of its other columns."""

import re

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFolder, Layout, Table, frames, sex_coding
from ukdemog.readers.boundary.bands import refuse_overlapping_bands
from ukdemog.readers.boundary.inference import infer_column
from ukdemog.readers.boundary.text import fold, is_missing_label, tidy
from ukdemog.readers.catalogue import INPUTS

_LAYOUT = Layout(
    {"person_id": ["pidp"], "age": [], "sex": [], "weight": []}, optional={"ethnicity": []}
)
_UNKNOWN = {"unknown", "not known", "not stated", "missing"}
PASSED_THROUGH = "survey."
"""Marks the survey's own columns, so that no name of theirs can clash with ours."""
SCHEMA = pa.schema(
    {
        "person_id": pa.string(),
        "age_from": pa.int32(),
        "age_to": pa.int32(),
        "sex": pa.string(),
        "ethnicity": pa.string(),
        "weight": pa.float64(),
    }
)


def read_respondents(folder: InputFolder) -> pa.Table:
    """Ids keep their type: whole numbers if all of them are, and otherwise text."""
    file = INPUTS["respondents"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    table = folder.table(file, _LAYOUT)
    table.refuse_codes_turned_to_numbers("person_id")
    low, high = table.age_ranges()
    refuse_overlapping_bands(table, low, high)
    frame = table.frame(
        person_id=table.labels("person_id", lambda text: re.sub(r"^(\d+)\.0$", r"\1", tidy(text))),
        age_from=low,
        age_to=high,
        sex=sex_coding.unchecked_sexes(folder, table),
        ethnicity=_ethnicity(table) if "ethnicity" in table else None,
        weight=table.numbers("weight"),
    )
    _refuse_duplicate_ids(table, frame["person_id"])
    result = frames.to_arrow([frame], SCHEMA)
    if pc.all(pc.match_substring_regex(result["person_id"], r"^(0|[1-9]\d{0,17})$")).as_py():
        result = result.set_column(0, "person_id", result["person_id"].cast(pa.int64()))
    for name, position in _other_columns(table).items():
        result = result.append_column(PASSED_THROUGH + name, infer_column(table, position))
    return result


def _ethnicity(table: Table) -> pd.Categorical:
    labels = table.names_in_any_case("ethnicity", required=False)
    unknown = [
        name for name in labels.categories if fold(name) in _UNKNOWN or is_missing_label(name)
    ]
    return labels.remove_categories(unknown)


def _refuse_duplicate_ids(table: Table, ids: "pd.Series[str]") -> None:
    repeats = np.asarray(ids.duplicated())
    if repeats.any():
        examples = ", ".join(map(str, ids[repeats].unique()[:5]))
        table.refuse(repeats, "person_id", f"is a duplicate id (repeated ids include {examples})")


def _other_columns(table: Table) -> dict[str, int]:
    others: dict[str, int] = {}
    for position, header in enumerate(table.headers):
        is_padding = not header.strip() and table.column(position).blanks().all()
        if position in table.positions.values() or is_padding:
            continue
        name = header.strip() or f"column_{position + 1}"
        if name.lower() in map(str.lower, others):
            raise InputError(
                f"{table.place}: two columns are named '{name}', apart from case, and SQL cannot "
                "tell them apart. Rename one."
            )
        others[name] = position
    return others
