"""Checks and reshaping on rows that have been parsed, and still know where they came from."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError, listing

_ORIGIN = ["place", "row"]
LABEL = pa.dictionary(pa.int32(), pa.string())


def stack(frames: Sequence[pd.DataFrame]) -> pd.DataFrame:
    """One frame of many, with labels kept as categories, which are far smaller than text."""
    shared: dict[str, pd.CategoricalDtype] = {}
    for name in frames[0].select_dtypes("category"):
        labels = {label for frame in frames for label in frame[name].cat.categories}
        shared[str(name)] = pd.CategoricalDtype(sorted(labels))
    return pd.concat([frame.astype(shared) for frame in frames], ignore_index=True)


def constant(label: str, length: int) -> pd.Categorical:
    return pd.Categorical([label]).take(np.zeros(length, np.intp))


def drop_duplicates(
    frame: pd.DataFrame, key: Sequence[str], warn: Callable[[str], None]
) -> pd.DataFrame:
    """Drop exact repeats with a warning, and refuse rows that share a key but disagree."""
    if not frame.duplicated(key).any():
        return frame
    repeated = frame.duplicated([name for name in frame.columns if name not in _ORIGIN])
    distinct = frame[~repeated]
    clashing = distinct[distinct.duplicated(key, keep=False)]
    if len(clashing):
        groups = clashing.groupby(list(key), observed=True, dropna=False, sort=False)
        examples = [
            f"{describe(rows.iloc[0][list(key)].to_dict())} ({' and '.join(_rows(rows[:2]))})"
            for _, (_, rows) in zip(range(3), groups, strict=False)
        ]
        raise InputError(
            f"Conflicting duplicate rows for {groups.ngroups} key(s), such as "
            f"{'; '.join(examples)}. Keep one row, and one edition, of each."
        )
    dropped = frame.loc[repeated, _ORIGIN].drop_duplicates()  # A band is one row for many ages.
    examples = list(_rows(dropped[:3]))
    warn(f"Dropped {len(dropped)} exact duplicate row(s), such as {'; '.join(examples)}.")
    return distinct


def require_grid(frame: pd.DataFrame, key: Sequence[str], **expected: Iterable[Any]) -> None:
    """Refuse a frame, already unique on `key`, that lacks any combination of the key's values."""
    levels = [sorted({*frame[name].unique(), *expected.get(name, ())}) for name in key]
    if len(frame) == np.prod([len(level) for level in levels]):
        return
    present = pd.MultiIndex.from_frame(frame[list(key)])
    missing = pd.MultiIndex.from_product(levels).difference(present)
    first = dict(zip(key, missing[0], strict=True))
    raise InputError(
        f"{listing(_likely_places(frame, first))}: {len(missing)} row(s) are missing, starting "
        f"with {describe(first)}. The file may be truncated or filtered."
    )


def years_to_rows(frame: pd.DataFrame) -> pd.DataFrame:
    """Turn the columns made by `Table.by_year` into `year` and `value`."""
    years = [name for name in frame.columns if name.isdigit()]
    keys = frame.drop(columns=[*years, *_ORIGIN])
    long = keys.take(np.repeat(np.arange(len(frame), dtype=np.int32), len(years)))
    long = long.reset_index(drop=True)
    long["year"] = np.tile(np.array(years, dtype=np.int16), len(frame))
    long["value"] = frame[years].to_numpy().ravel()
    return long


def require_same_years(frames: Sequence[pd.DataFrame]) -> None:
    spans = {
        f"{years[0]} to {years[-1]}": frame["place"].cat.categories[0]
        for frame in frames
        if (years := [name for name in frame.columns if name.isdigit()])
    }
    if len(spans) > 1:
        found = listing(f"{place} runs from {span}" for span, place in spans.items())
        raise InputError(f"Different editions, or a missing column: {found}. Keep one edition.")


def to_arrow(frames: Sequence[pd.DataFrame], schema: pa.Schema) -> pa.Table:
    """The frames as one table of this schema; no frames give an empty table."""
    tables = [
        pa.table([pa.array(frame[name]) for name in schema.names], schema.names).cast(schema)
        for frame in frames
        if len(frame)
    ]
    return pa.concat_tables(tables) if tables else schema.empty_table()


def describe(key: Mapping[Any, Any]) -> str:
    return ", ".join(
        f"{name} {value}" for name, value in key.items() if not (pd.isna(value) or value == "")
    )


def _rows(frame: pd.DataFrame) -> Iterable[str]:
    return (f"{place}, row {row}" for place, row in zip(frame["place"], frame["row"], strict=True))


def _likely_places(frame: pd.DataFrame, cell: Mapping[str, Any]) -> Iterable[str]:
    """The files that hold the rows most like a missing one."""
    for name, value in cell.items():
        if (alike := frame[name] == value).any():
            frame = frame[alike]
    return frame["place"].unique()
