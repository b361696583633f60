"""Each area's annual births by month, with the interval of those that are predicted."""

from typing import Any

from ukdemog.places.names import AreaNames
from ukdemog.report.packing import by_first, pack_columns
from ukdemog.source import Row, Source


def read(source: Source) -> dict[str, Any] | None:
    if not source.offers("births_nowcast"):
        return None
    dates = source.column("select distinct date::varchar from births_nowcast order by 1")
    by_area = by_first(
        source.rows(
            """
            select
                area_code, date::varchar, annual_births, interval_lower, interval_upper,
                type, fallback
            from births_nowcast
            """
        )
    )
    areas = AreaNames(source)
    return {
        "dates": dates,
        "intervalPercent": source.interval_percent("int_births__forecast"),
        "method": source.built_with("int_births__forecast", "births_method"),
        "areas": [
            {"code": code, "label": areas.name(code), "group": areas.level(code)}
            | _area(dates, by_area[code])
            for code in areas.in_order(by_area)
        ],
    }


def _area(dates: list[str], rows: list[Row]) -> dict[str, Any]:
    initials = {date: kind[0] for date, *_, kind, _ in rows}
    return {
        "births": pack_columns(dates, [row[:4] for row in rows]),
        "typeInitials": "".join(initials.get(date, " ") for date in dates),
        "fallbacks": sorted({fallback for *_, fallback in rows if fallback}),
    }
