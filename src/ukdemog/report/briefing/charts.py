"""Where a briefing's charts put their marks, in per cent of each chart's width and height."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ukdemog.report.briefing import series, tables
from ukdemog.report.briefing.comparisons import Comparison
from ukdemog.report.briefing.demand import Demand
from ukdemog.report.briefing.hospital import Hospital
from ukdemog.report.briefing.outlook import Outlook, Yearly
from ukdemog.report.briefing.tables import AGE_GROUPS as AGE_GROUPS

MOST_TYPES = 8


def timeline(outlook: Outlook, comparisons: Sequence[Comparison] = ()) -> dict[str, Any] | None:
    people = series.people(outlook, comparisons)
    return plot(people) if people else None


def plot(figures: series.Series) -> dict[str, Any]:
    values = [value for line in figures.columns for value in line.values.values()]
    ticks = _ticks(min(values), max(values))
    first, end = figures.years[0], max(figures.years[-1], figures.years[0] + 1)

    def x(year: int) -> float:
        return round(100 * (year - first) / (end - first), 2)

    def y(value: float) -> float:
        return round(100 * (ticks[-1] - value) / (ticks[-1] - ticks[0]), 2)

    def points(pairs: Iterable[tuple[int, float]]) -> str:
        return " ".join(f"{x(year)},{y(value)}" for year, value in pairs)

    def outline(fan: series.Fan) -> str:
        """It opens from the last figure that is known."""
        before = min(fan.lower) - 1
        known = [
            (before, each.values[before])
            for each in figures.lines
            if each.style == "projection" and before in each.values
        ]
        return points([*known, *fan.lower.items(), *reversed(fan.upper.items())])

    step = 10 if end - first > 25 else 5 if end - first > 8 else 1
    tested = figures.last_tested_year
    return {
        "series": figures,
        "lines": [(line.style, [*map(points, _runs(line.values))]) for line in figures.lines],
        "fans": [(fan.style, outline(fan)) for fan in figures.fans],
        "extrapolated": x(max(tested, first)) if tested and figures.fans else None,
        "x_ticks": [(x(year), year) for year in range(first, end + 1) if year % step == 0],
        "y_ticks": [(y(tick), _label(tick, ticks[-1])) for tick in ticks],
    }


def pyramid(outlook: Outlook) -> dict[str, Any] | None:
    """Bars from the middle, for now and for later. An index is in per cent of today's total."""
    if not outlook.variant:
        return None
    people = {
        (year, sex, label): outlook.shown(outlook.people(year, ages, (sex,)))
        for year in (outlook.now, outlook.later)
        for sex in ("male", "female")
        for label, ages in AGE_GROUPS.items()
    }
    widest = _ticks(0, max(people.values()), most=5)[-1]
    height = 100 / len(AGE_GROUPS)
    bars = []
    for (year, sex, label), value in people.items():
        width = 50 * value / widest
        bars.append(
            {
                "when": "now" if year == outlook.now else "later",
                "x": round(50 - width if sex == "male" else 50, 2),
                "y": round(100 - height * (list(AGE_GROUPS).index(label) + 1), 2),
                "width": round(width, 2),
            }
        )
    unit = "%" if outlook.is_index else ""
    return {
        "bars": bars,
        "height": round(height, 2),
        "x_ticks": [(50 + 50 * at, _label(abs(at) * widest, widest) + unit) for at in (-1, 0, 1)],
        "y_ticks": [
            (round(100 - height * (at + 0.5), 2), label)
            for at, label in enumerate(AGE_GROUPS)
            if at % 2 == 0
        ],
    }


def bands(outlook: Outlook) -> dict[str, Any] | None:
    if not outlook.variant:
        return None
    rows: list[dict[str, Any]] = []
    for band, (now, later) in outlook.changes.items():
        bounds = outlook.ranges.get((band, outlook.later))
        changes = [value / now - 1 if now else 0 for value in (later, *(bounds or ())[:2])]
        rows.append({"band": band, "now": now, "later": later, "range": bounds, "changes": changes})
    x = _scale(change for row in rows for change in row["changes"])
    for row in rows:
        row |= {"bar": _bar(x, 0, row["changes"][0]), "whisker": [*map(x, row["changes"][1:])]}
    return {"rows": rows, "zero": x(0)}


def causes(demand: Demand | None) -> dict[str, Any] | None:
    """Each type's three causes, stacked outwards from zero."""
    if demand is None:
        return None
    rows: list[dict[str, Any]] = []
    for each in demand.types[:MOST_TYPES]:
        ends, spans = {True: 0.0, False: 0.0}, {}
        for name, points in zip(("size", "ageing", "health"), each.points, strict=True):
            spans[name] = ends[points > 0], ends[points > 0] + points
            ends[points > 0] += points
        rows.append({"type": each, "spans": spans})
    x = _scale(end for row in rows for _, end in row["spans"].values())
    for row in rows:
        row["bars"] = {name: _bar(x, *span) for name, span in row["spans"].items()}
    return {"rows": rows, "zero": x(0)}


def bridge(outlook: Outlook, hospital: Hospital | None) -> dict[str, Any] | None:
    """Each step as a bar that starts where the last one ended."""
    if not (hospital and hospital.bridge):
        return None
    table = tables.bridge(outlook, hospital)
    totals = [total for *_, total in table.rows]
    x = _scale(totals)
    starts = [0, *totals[:-2], 0]
    return {
        "rows": [
            {"label": label, "beds": beds, "total": total, "bar": _bar(x, start, total)}
            for (label, beds, total), start in zip(table.rows, starts, strict=True)
        ]
    }


def _runs(line: Yearly) -> list[list[tuple[int, float]]]:
    """A line is not drawn across years that it lacks."""
    runs: list[list[tuple[int, float]]] = []
    for year, value in line.items():
        if year - 1 not in line:
            runs.append([])
        runs[-1].append((year, value))
    return runs


def _ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Round numbers that enclose the two."""
    span = (high - low) or abs(high) / 10 or 1
    power = 10 ** math.floor(math.log10(span / most))
    step = next(n * power for n in (1, 2, 5, 10) if span / (n * power) <= most)
    start = math.floor(low / step)
    return [n * step for n in range(start, max(math.ceil(high / step), start + 1) + 1)]


def _label(tick: float, largest: float) -> str:
    return f"{tick / 1e6:g}m" if tick and largest >= 2e6 else f"{tick:,.10g}"


def _scale(values: Iterable[float]) -> Callable[[float], float]:
    """Positions along a bar whose range holds zero and all of these."""
    low, high = min(ends := [0.0, *values]), max(ends)
    return lambda value: round(100 * (value - low) / ((high - low) or 1), 2)


def _bar(x: Callable[[float], float], start: float, end: float) -> tuple[float, float]:
    return min(x(start), x(end)), round(abs(x(end) - x(start)), 2)
