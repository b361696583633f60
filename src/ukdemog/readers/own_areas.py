"""The user's own areas, each made of districts or small areas, or shares of them."""

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFolder, Layout, Table, frames, labels
from ukdemog.readers.boundary.shares import read_shares
from ukdemog.readers.boundary.text import keyword, tidy
from ukdemog.readers.catalogue import INPUTS

DEFAULT_LEVEL = "custom"
_SMALL_AREAS = {
    f"{level}_code": [rf"({short})_?(\d\d|\d{{4}})?_?(cd|code)?"]
    for level, short in (("lsoa", "lsoa"), ("msoa", "msoa"), ("ward", "ward|wd"))
}
_MEMBER = [r"(district|lad|ltla|la)_?(\d\d)?_?(code|cd)", "member(_code)?|district|lad"]
_LAYOUT = Layout(
    {
        "area_code": [],
        "district_code": [*_MEMBER, *(p for [p] in _SMALL_AREAS.values()), "gss_code|ons_code"],
    },
    {"area_name": [], "share": [], "area_level": [], **_SMALL_AREAS},
    is_typed=True,
)
_SMALL_AREA_CODES = ("E01", "W01", "E02", "W02", "E05", "W05")
SCHEMA = pa.schema(
    dict.fromkeys(("place_code", "place_name", "area_level", "area_code", "place"), pa.string())
    | {"share": pa.float64()}
)


def read_my_areas(folder: InputFolder) -> pa.Table:
    """`place_code` is the user's area, and `area_code` its member. A blank share is the whole."""
    file = INPUTS["my_areas"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    table = folder.table(file, _LAYOUT, may_be_empty=True)
    table.refuse_codes_turned_to_numbers("area_code")
    codes = table.names_in_any_case("area_code").astype(object)
    frame = table.frame(
        place_code=codes,
        area_code=_members(table),
        place_name=None,
        area_level=None,
        share=np.nan_to_num(read_shares(folder, table), nan=1) if "share" in table else 1.0,
    )
    for name, column, parser, default in (
        ("place_name", "area_name", tidy, codes),
        ("area_level", "area_level", _parse_level, DEFAULT_LEVEL),
    ):
        if column in table:
            frame[name] = table.labels(column, parser, required=False).astype(object)
        first = frame.groupby("place_code")[name].transform("first")
        if column in table:
            differs = frame[name].notna() & (frame[name] != first)
            table.refuse(differs.to_numpy(), column, "differs from an earlier row of this area")
        frame[name] = np.where(first.isna(), np.asarray(default, object), first)
    frame = frames.drop_duplicates(frame, ["place_code", "area_code"], folder.warn)
    is_empty = frame.groupby("place_code")["share"].transform("sum") == 0
    if is_empty.any():
        empty = frame["place_code"][is_empty].iloc[0]
        raise InputError(f"{table.place}: every share of '{empty}' is zero.")
    return frames.to_arrow([frame[frame["share"] > 0]], SCHEMA)


def _members(table: Table) -> NDArray[np.object_]:
    """Where a row names a small area and its district too, the member is the small area."""
    members = np.full(len(table), None, object)
    for name in (*_SMALL_AREAS, "district_code"):
        if name in table:
            is_next = pd.isna(members) & ~table.column(name).blanks()
            members[is_next] = table.where(is_next).labels(name, _parse_member)
    table.refuse(pd.isna(members), "district_code", "needs a value")
    return members


def _parse_member(text: str) -> str:
    code = labels.parse_gss_code(text)
    if not labels.is_district(code) and not code.startswith(_SMALL_AREA_CODES):
        raise ValueError(
            "is not a district's code, such as E06000023, or a ward's, MSOA's or LSOA's"
        )
    return code


def _parse_level(text: str) -> str:
    if keyword(text) == "district":
        raise ValueError("is kept for ONS's districts. Choose another level")
    return tidy(text)
