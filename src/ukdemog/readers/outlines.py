"""ONS's district boundaries, for maps."""

import json
import math
import re
from typing import Any

import pyarrow as pa

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFolder
from ukdemog.readers.boundary.formats import refuse_no_data
from ukdemog.readers.boundary.labels import parse_code
from ukdemog.readers.boundary.text import to_utf8
from ukdemog.readers.catalogue import INPUTS

SCHEMA = pa.schema({"area_code": pa.string(), "edition": pa.int32(), "polygons": pa.string()})
_CODE = re.compile(r"lad(\d\d)?cd", re.IGNORECASE)
_DECIMALS = 4


def read_outlines(folder: InputFolder) -> pa.Table:
    """`polygons` is JSON, as in a MultiPolygon, in the file's own coordinates."""
    rows = []
    for file in INPUTS["outlines"].files(folder):
        refuse_no_data(file.path, data := file.read())
        try:
            found = _districts(to_utf8(file.path, data)[0])
        except (
            ValueError,
            LookupError,
            TypeError,
            AttributeError,
            ArithmeticError,
            RecursionError,
        ):
            raise InputError(
                f"{file.path}: not a whole GeoJSON file of polygons. Download it again."
            ) from None
        if not found:
            folder.warn(f"{file.path}: ignored, as it has no district codes, such as LAD24CD.")
        folder.rows_read[file] = len(found)
        rows += found
    return pa.Table.from_pylist(rows, SCHEMA)


def _districts(text: bytes) -> list[dict[str, Any]]:
    rows = []
    for feature in json.loads(text)["features"]:
        properties, geometry = feature["properties"] or {}, feature["geometry"]
        heading = next(filter(None, map(_CODE.fullmatch, properties)), None)
        if heading is None or geometry is None:
            continue
        coordinates = geometry["coordinates"]
        polygons = {"Polygon": [coordinates], "MultiPolygon": coordinates}[geometry["type"]]
        points = [[list(map(_point, ring)) for ring in polygon] for polygon in polygons]
        rows.append(
            {
                "area_code": parse_code(properties[heading[0]]),
                "edition": 2000 + int(heading[1]) if heading[1] else 0,
                "polygons": json.dumps(points, separators=(",", ":")),
            }
        )
    return rows


def _point(position: list[float]) -> list[float]:
    x, y, *_ = position
    if not math.isfinite(x + y):
        raise ValueError(position)
    return [round(x, _DECIMALS), round(y, _DECIMALS)]
