"""The New Hospital Programme's view of future health, as metalog coefficients."""

import json
import math
from typing import Any

import pyarrow as pa

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFolder
from ukdemog.readers.boundary.formats import refuse_no_data
from ukdemog.readers.boundary.labels import SEXES, parse_sex
from ukdemog.readers.boundary.text import to_utf8
from ukdemog.readers.catalogue import INPUTS

_TERMS = [f"a{number}" for number in range(1, 10)]
# A percentage, bounded on both sides, which is 4 in the metalog library's numbering.
_FORM = {"boundedness": 4, "lower_bound": 0, "upper_bound": 100}

SCHEMA = pa.schema({"sex": pa.string(), "year": pa.int32(), **dict.fromkeys(_TERMS, pa.float64())})


def read_metalog(folder: InputFolder) -> pa.Table:
    """One row for each sex and year. Terms that a shorter metalog lacks are zero."""
    file = INPUTS["metalog"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    rows = []
    for year, by_sex in _parse(file.path, file.read()).items():
        try:
            rows += _year(year, by_sex)
        except ValueError as error:
            raise InputError(f"{file.path}, year '{year}': {error}.") from None
    years = {row["year"] for row in rows}
    if missing := sorted(set(range(min(years), max(years))) - years):
        raise InputError(f"{file.path}: missing the years {listing(missing)}.")
    folder.rows_read[file] = len(rows)
    return pa.Table.from_pylist(rows, SCHEMA)


def _parse(path: str, data: bytes) -> dict[str, Any]:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        keys = [key for key, _ in pairs]
        if repeated := sorted({key for key in keys if keys.count(key) > 1}):
            raise InputError(f"{path}: {listing(repeated)} is given twice. Keep one.")
        return dict(pairs)

    refuse_no_data(path, data)
    try:
        content = json.loads(to_utf8(path, data)[0], object_pairs_hook=without_repeats)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: is truncated, or is not JSON ({error}).") from None
    if not isinstance(content, dict) or not content:
        raise InputError(f"{path}: must map each year to the coefficients of f and m.")
    return content


def _year(year: str, by_sex: object) -> list[dict[str, Any]]:
    if not (len(year) == 4 and year.isdecimal() and isinstance(by_sex, dict)):
        raise ValueError("is not a year with the coefficients of f and m")
    rows: list[dict[str, Any]] = [
        {"sex": parse_sex(sex), "year": int(year), **_coefficients(entry)}
        for sex, entry in by_sex.items()
    ]
    if sorted(row["sex"] for row in rows) != list(SEXES):
        raise ValueError("must have f and m, once each")
    return rows


def _coefficients(entry: object) -> dict[str, float]:
    if not isinstance(entry, dict) or not isinstance(entry.get("metalog_params"), dict):
        raise ValueError("each sex needs a and metalog_params")
    terms, form = entry.get("a"), entry["metalog_params"]
    if not isinstance(terms, list) or not 2 <= len(terms) <= len(_TERMS):
        raise ValueError(f"a must be a list of 2 to {len(_TERMS)} coefficients")
    if not all(type(term) in (int, float) and math.isfinite(term) for term in terms):
        raise ValueError("a coefficient is missing, or is not a finite number")
    for name, wanted in (_FORM | {"num_terms": len(terms)}).items():
        if form.get(name) != wanted:
            raise ValueError(f"{name} is {form.get(name)}, and must be {wanted}")
    return dict.fromkeys(_TERMS, 0.0) | dict(zip(_TERMS, terms, strict=False))
