"""ONS's lookups for LSOAs, MSOAs and ICBs, and LSOAs' people."""

import re

import pandas as pd
import pyarrow as pa

from ukdemog.readers.boundary import InputFolder, Layout, Table, frames
from ukdemog.readers.boundary.labels import parse_code, parse_gss_code
from ukdemog.readers.boundary.layout import heading_edition
from ukdemog.readers.catalogue import (
    INPUTS,
    LSOA_HEADING,
    LSOA_POPULATION_HEADING,
    MSOA_HEADING,
    WARD_HEADING,
)
from ukdemog.readers.geography import DISTRICT_CODE, edition

_ICB = {"icb_code": [r"icb(\d\d)?cd"]}
_ICB_NAME = {"icb_name": [r"icb(\d\d)?nm"]}
_MSOA = {"msoa_code": [MSOA_HEADING]}
_WARD = {"ward_code": [WARD_HEADING], "ward_name": [r"wd(\d\d)?nm"]}
_IN_EDITIONS = ("lsoa_code", "lsoa_name", "msoa_code", "msoa_name", "area_code", *_WARD)
_LSOAS = Layout(
    {"lsoa_code": [LSOA_HEADING], "area_code": DISTRICT_CODE},
    _ICB | _ICB_NAME | {"lsoa_name": [r"lsoa(\d\d)?nm"]} | _MSOA | _WARD,
    has_editions=_IN_EDITIONS,
)
_MSOAS = Layout(
    _MSOA | {"area_code": DISTRICT_CODE},
    {"msoa_name": [r"msoa(\d\d)?nm"]},
    has_editions=_IN_EDITIONS,
)
_POPULATIONS = Layout({"lsoa_code": [LSOA_HEADING], "population": [LSOA_POPULATION_HEADING]})
_ICBS = Layout(
    _ICB,
    _ICB_NAME
    | {
        "icb_nhs_code": [r"icb(\d\d)?cdh"],
        "nhs_region_code": [r"nhser(\d\d)?cd"],
        "nhs_region_name": [r"nhser(\d\d)?nm"],
        "nhs_region_nhs_code": [r"nhser(\d\d)?cdh"],
    },
)


def _schema(layout: Layout) -> pa.Schema:
    names = (*layout.required, *layout.optional)
    return pa.schema(dict.fromkeys(names, pa.string()) | {"edition": pa.int32()})


def read_lsoas(folder: InputFolder) -> pa.Table:
    """One row for each LSOA and year of lookup. What no lookup of that year gives is null."""
    tables = [folder.table(file, _LSOAS) for file in INPUTS["lsoas"].files(folder)]
    found = [_rows(table, _LSOAS) for table in tables]
    for frame in found:
        if frame.drop_duplicates(["lsoa_code", "ward_code"]).duplicated("lsoa_code").any():
            frame[list(_WARD)] = None  # A lookup of smaller units, and no best fit.
    found = _with_former_codes(tables, found, "lsoa_code", LSOA_HEADING)
    return _combined(folder, found, "lsoa_code", _LSOAS)


def read_msoas(folder: InputFolder) -> pa.Table:
    """One row for each MSOA and year of lookup."""
    tables = [folder.table(file, _MSOAS) for file in INPUTS["msoas"].files(folder)]
    found = [_rows(table, _MSOAS) for table in tables]
    found = _with_former_codes(tables, found, "msoa_code", MSOA_HEADING)
    return _combined(folder, found, "msoa_code", _MSOAS)


def read_icbs(folder: InputFolder) -> pa.Table:
    """One row for each ICB and year of lookup."""
    tables = [folder.table(file, _ICBS) for file in INPUTS["icbs"].files(folder)]
    return _combined(folder, [_rows(table, _ICBS) for table in tables], "icb_code", _ICBS)


def read_lsoa_populations(folder: InputFolder) -> pa.Table:
    """A population that is left blank is null."""
    schema = pa.schema({"lsoa_code": pa.string(), "population": pa.float64()})
    file = INPUTS["lsoa_populations"].file(folder)
    if file is None:
        return schema.empty_table()
    table = folder.table(file, _POPULATIONS)
    frame = table.frame(
        lsoa_code=table.labels("lsoa_code", parse_gss_code),
        population=table.numbers("population", required=False),
    )
    return frames.to_arrow([frames.drop_duplicates(frame, ["lsoa_code"], folder.warn)], schema)


def _rows(table: Table, layout: Layout) -> pd.DataFrame:
    def column(name: str) -> object:
        is_required = name in layout.required
        if name not in table:
            return None
        if name.endswith("_name"):
            return table.labels(name, required=False).astype(object)
        table.refuse_codes_turned_to_numbers(name)
        parser = parse_code if name.endswith("_nhs_code") else parse_gss_code
        return table.labels(name, parser, required=is_required).astype(object)

    names = [*layout.required, *layout.optional]
    frame = table.frame(**{name: column(name) for name in names}, edition=edition(table, *names))
    # A lookup has a row for each of its smallest units, which may be smaller than ours.
    return frame.drop_duplicates(names)


def _with_former_codes(
    tables: list[Table], found: list[pd.DataFrame], key: str, heading: str
) -> list[pd.DataFrame]:
    """A lookup between censuses also places the codes that are gone, which old extracts hold."""
    found = [*found]
    for table in tables:
        for position, name in enumerate(table.names):
            if position == table.positions[key] or not re.fullmatch(heading, name):
                continue
            former = table.frame(
                **{key: table.labels(position, parse_gss_code, required=False).astype(object)},
                area_code=table.labels("area_code", parse_gss_code).astype(object),
                edition=heading_edition(name),
            ).dropna(subset=key)
            former = former[~former[key].isin(pd.concat([frame[key] for frame in found]))]
            # The few that straddle districts go to the one with most of their successors.
            parts = former.groupby([key, "area_code"])["row"].transform("size")
            former = former.assign(parts=parts).sort_values(["parts", "area_code"])
            former = former.drop_duplicates(key, keep="last").drop(columns="parts")
            found.append(former.reindex(columns=found[0].columns).astype(found[0].dtypes))
    return found


def _combined(folder: InputFolder, found: list[pd.DataFrame], key: str, layout: Layout) -> pa.Table:
    """Lookups of one year may each give some of the columns, but must not disagree on a code."""
    schema = _schema(layout)
    if not found:
        return schema.empty_table()
    frame, keys = frames.stack(found), [key, "edition"]
    for name in schema.names:
        if name.endswith("_code") and name != key:
            given = frame[["place", "row", *keys, name]].dropna().drop_duplicates([*keys, name])
            frames.drop_duplicates(given, keys, folder.warn)
    return frames.to_arrow([frame.groupby(keys, as_index=False).first()], schema)
