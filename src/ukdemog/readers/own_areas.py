"""The user's own areas, each made of districts or shares of them."""

import numpy as np
import pyarrow as pa

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFolder, Layout, frames, labels
from ukdemog.readers.boundary.text import keyword, tidy
from ukdemog.readers.catalogue import INPUTS

DEFAULT_LEVEL = "custom"
_LAYOUT = Layout(
    {"area_code": [], "district_code": []}, {"area_name": [], "share": [], "area_level": []}
)
SCHEMA = pa.schema(
    dict.fromkeys(("place_code", "place_name", "area_level", "area_code", "place"), pa.string())
    | {"share": pa.float64()}
)


def read_my_areas(folder: InputFolder) -> pa.Table:
    """`place_code` is the user's area, and `area_code` a district. A blank share is the whole."""
    file = INPUTS["my_areas"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    table = folder.table(file, _LAYOUT, may_be_empty=True)
    table.refuse_codes_turned_to_numbers("area_code")
    codes = table.names_in_any_case("area_code").astype(object)
    frame = table.frame(
        place_code=codes,
        area_code=table.labels("district_code", _parse_district),
        place_name=None,
        area_level=None,
        share=1.0,
    )
    if "share" in table:
        shares = table.numbers("share", 0, 1, required=False)
        is_blank = table.column("share").blanks()
        table.refuse(np.isnan(shares) & ~is_blank, "share", "is a missing value, not a share")
        frame["share"] = np.where(is_blank, 1, shares)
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


def _parse_district(text: str) -> str:
    code = labels.parse_gss_code(text)
    if not labels.is_district(code):
        raise ValueError("is not a district's code, such as E06000023")
    return code


def _parse_level(text: str) -> str:
    if keyword(text) == "district":
        raise ValueError("is kept for ONS's districts. Choose another level")
    return tidy(text)
