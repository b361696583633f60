"""ONS's lookups from district to ITL2 area, county, combined authority, region and country."""

import pandas as pd
import pyarrow as pa

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFolder, Layout, Table
from ukdemog.readers.boundary.frames import to_arrow
from ukdemog.readers.boundary.labels import parse_gss_code
from ukdemog.readers.boundary.layout import heading_edition
from ukdemog.readers.catalogue import INPUTS

DISTRICT_CODE = [r"lad(\d\d)?cd", r"ltla(\d\d)?cd", "gss_code"]
_PARENTS = {
    "itl2": "itl2",
    "county": "(utla|ctyua|cty)",
    "combined_authority": "cauth",
    "region": "rgn",
    "country": "ctry",
}
_LAYOUT = Layout(
    required={
        "area_code": DISTRICT_CODE,
        "area_name": [r"lad(\d\d)?nm", r"ltla(\d\d)?nm", "gss_name"],
    },
    optional={
        f"{level}_{part}": [rf"{prefix}(\d\d)?{suffix}"]
        for level, prefix in _PARENTS.items()
        for part, suffix in (("code", "cd"), ("name", "nm"))
    },
)
SCHEMA = pa.schema(
    dict.fromkeys(
        ("area_code", "area_name", "parent_level", "parent_code", "parent_name", "place"),
        pa.string(),
    )
    | {"edition": pa.int32()}
)


def read_geography(folder: InputFolder) -> pa.Table:
    """One row for each district and parent that a lookup gives it."""
    frames = []
    for file in INPUTS["geography"].files(folder):
        table = folder.table(file, _LAYOUT)
        levels = [level for level in _PARENTS if f"{level}_code" in table]
        if not levels:
            raise InputError(
                f"{table.place}: missing column: the code of a larger area, such as RGN23CD."
            )
        frames += [_parents(table, level) for level in levels]
    return to_arrow(frames, SCHEMA)


def edition(table: Table, *columns: str) -> int:
    """The latest year in these columns' headings, as in LAD23CD. Zero if they give none."""
    headings = (table.names[table.positions[name]] for name in columns if name in table)
    return max(map(heading_edition, headings), default=0)


def _parents(table: Table, level: str) -> pd.DataFrame:
    if f"{level}_name" not in table:
        raise InputError(f"{table.place}: missing column: the {level} name beside its code.")
    frame = table.frame(
        area_code=table.labels("area_code", parse_gss_code),
        area_name=table.labels("area_name"),
        parent_level=level,
        parent_code=table.labels(f"{level}_code", parse_gss_code, required=False),
        parent_name=table.labels(f"{level}_name", required=False),
        edition=edition(table, "area_code", f"{level}_code"),
    )
    # The ITL lookup has a row for each of a district's smaller units.
    return frame.drop(columns="row").drop_duplicates()
