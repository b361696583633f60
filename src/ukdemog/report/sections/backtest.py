"""The backtest's errors and coverage, by level of area, method and horizon."""

from typing import Any

from ukdemog.places.names import LEVELS
from ukdemog.report.packing import by_first
from ukdemog.source import Source

SCORES = ("horizon", "mape", "coverage", "forecasts")


def read(source: Source) -> dict[str, Any] | None:
    if not source.offers("births_accuracy"):
        return None
    by_level = by_first(
        source.rows(
            """
            select
                area_level, method, horizon_months,
                round(mape, 2), round(100 * coverage, 1), forecasts
            from births_accuracy
            order by horizon_months
            """
        )
    )
    return {
        "intervalPercent": source.interval_percent("int_births__backtest"),
        "levels": [
            {
                "label": label,
                "methods": {
                    method: [dict(zip(SCORES, row, strict=True)) for row in rows]
                    for method, rows in sorted(by_first(by_level[level]).items())
                },
            }
            for level, label in reversed(LEVELS.items())
            if level in by_level
        ],
    }
