"""District boundaries as SVG paths."""

import json
import math
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ukdemog.source import Source

Points = NDArray[np.float64]
NEEDS = "ONS’s district boundaries, as a .geojson file in geography/"
_SIZE = 1000
_METRES_PER_DEGREE = 111_000
_LEAST_SPAN = 30_000  # metres, so that a small district is seen among its neighbours
_MARGIN = 0.06
_OVERHANG = 20
_MOST_LETTERS = 350_000
_HALF_LETTER, _LINE = 10, 38


@dataclass(frozen=True)
class Map:
    width: int
    height: int
    paths: dict[str, str]
    """Every district in view, by its code."""
    centres: dict[str, tuple[int, int]]

    def legible(self, labels: dict[str, str]) -> dict[str, str]:
        """The labels that fit in the view, and that cover none before them."""
        kept: dict[str, tuple[int, int, int]] = {}
        for code in filter(self.centres.__contains__, labels):
            (x, y), half = self.centres[code], _HALF_LETTER * len(labels[code])
            fits = half < x < self.width - half and _LINE < y < self.height - _LINE
            if fits and all(
                abs(x - other_x) > half + other_half or abs(y - other_y) > _LINE
                for other_x, other_y, other_half in kept.values()
            ):
                kept[code] = x, y, half
        return {code: labels[code] for code in kept}


def draw_map(source: Source, codes: Collection[str], *, is_square: bool = False) -> Map | None:
    """A view that holds these districts. None where none of them has a boundary."""
    rings = _rings(source)
    own = [ring for code in codes for ring in rings.get(code, [])]
    if not own:
        return None
    points = np.concatenate(own)
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    # A file is in degrees or in the National Grid's metres. On a page, y runs downwards.
    metres = np.array([1.0, -1.0])
    if np.abs(points).max() <= 180:
        metres *= _METRES_PER_DEGREE * np.array([math.cos(math.radians(middle[1])), 1])
    span = np.maximum(np.ptp(points * metres, axis=0) * (1 + 2 * _MARGIN), _LEAST_SPAN)
    if is_square and len(rings) > len(codes):
        # An island needs a coast to be placed by.
        others = np.concatenate([r for code in rings if code not in codes for r in rings[code]])
        span = np.maximum(span, 2.8 * np.abs((others - middle) * metres).max(axis=1).min())
    size = np.full(2, _SIZE) if is_square else np.round(span * _SIZE / span.max())

    shapes, centres = {}, {}
    for code, outline in rings.items():
        placed = [(ring - middle) * metres * _SIZE / span.max() + size / 2 for ring in outline]
        seen = [r for r in placed if (r.max(axis=0) > 0).all() and (r.min(axis=0) < size).all()]
        if seen:
            shapes[code] = [np.clip(ring, -_OVERHANG, size + _OVERHANG) for ring in seen]
            centres[code] = _centre(max(shapes[code], key=lambda r: np.ptp(r, axis=0).prod()))
    return Map(int(size[0]), int(size[1]), _paths(shapes), centres)


def _rings(source: Source) -> dict[str, list[Points]]:
    rings: dict[str, list[Points]] = defaultdict(list)
    if table := source.working_table("stg_outlines"):
        for code, text in source.rows(f"select area_code, polygons from {table} order by all"):
            rings[code] += [np.array(r) for polygon in json.loads(text) for r in polygon if r]
    return rings


def _paths(shapes: dict[str, list[Points]]) -> dict[str, str]:
    """On the finest grid that keeps the page small, as ONS's full boundaries would not."""
    for grain in (1, 2, 4, 8, 16, 32):
        paths = {
            code: "".join(dict.fromkeys(_path(ring, grain) for ring in rings))
            for code, rings in shapes.items()
        }
        if sum(map(len, paths.values())) <= _MOST_LETTERS:
            break
    return paths


def _path(ring: Points, grain: int) -> str:
    points = grain * np.round(ring / grain).astype(int)
    steps = np.diff(points, axis=0)
    moves = " ".join(map(str, steps[steps.any(axis=1)].ravel())).replace(" -", "-")
    return f"M{points[0, 0]} {points[0, 1]}l{moves or '0 0'}z"


def _centre(ring: Points) -> tuple[int, int]:
    """The middle of a wide part. A centroid may fall outside, on a neighbour."""
    following = np.roll(ring, -1, axis=0)
    spans = [(0.0, *ring[0])]
    for part in np.linspace(0.2, 0.8, 7):
        y = ring[:, 1].min() + part * np.ptp(ring[:, 1])
        crosses = (ring[:, 1] < y) != (following[:, 1] < y)
        (x0, y0), (x1, y1) = ring[crosses].T, following[crosses].T
        for left, right in np.sort(x0 + (y - y0) * (x1 - x0) / (y1 - y0)).reshape(-1, 2):
            spans.append(((right - left) * part * (1 - part), (left + right) / 2, y))
    _, x, y = max(spans)
    return round(x), round(y)
