"""Each chart's numbers, as CSV that is held in the page."""

import base64
import csv
import io
from collections.abc import Iterable, Sequence

from ukdemog.export.formats.csv import as_text
from ukdemog.report.briefing.charts import AGE_GROUPS
from ukdemog.report.briefing.demand import Demand
from ukdemog.report.briefing.members import Members
from ukdemog.report.briefing.outlook import BANDS, Outlook
from ukdemog.report.places import Place

_NO_RANGE = (None, None, None)


def files(
    place: Place, outlook: Outlook, demand: Demand | None, members: Members, is_demo: bool
) -> dict[str, str]:
    """A data address for each chart."""

    def address(header: str, rows: Iterable[Sequence[object]]) -> str:
        text = io.StringIO()
        writer = csv.writer(text)
        mark = ["invented demo figures"] if is_demo else []
        writer.writerow(["place_code", "place_name", *header.split(), *["note"] * is_demo])
        writer.writerows([*map(_cell, (place.code, place.name, *row)), *mark] for row in rows)
        # The byte order mark tells Excel that this is UTF-8.
        content = base64.b64encode(text.getvalue().encode("utf-8-sig")).decode()
        return f"data:text/csv;charset=utf-8;base64,{content}"

    def shown(*values: float | None) -> list[float | None]:
        return [None if value is None else outlook.shown(value) for value in values]

    now, later = outlook.now, outlook.later
    unit = f"index, all ages in {now} = 100" if outlook.is_index else "people"
    years = sorted({*outlook.estimates, *(year for year in outlook.totals if year <= later)})
    found = {
        "timeline": address(
            "year estimate projection ons_projection interval_lower interval_upper "
            "is_extrapolated unit",
            (
                [
                    year,
                    *shown(outlook.estimates.get(year)),
                    *shown(outlook.totals.get(year) if year >= now else None),
                    *shown(outlook.ons.get(year), *bounds[:2]),
                    bounds[2],
                    unit,
                ]
                for year in years
                for bounds in [outlook.ranges.get(("all", year), _NO_RANGE)]
            ),
        ),
        "members": address(
            "district_code district_name share" + f" in_{now} in_{later}" * bool(now),
            ([d.code, d.name, d.share, *[d.now, d.later] * bool(now)] for d in members.districts),
        ),
    }
    if outlook.variant:
        found["pyramid"] = address(
            f"sex age_group in_{now} in_{later} unit",
            (
                # Excel would read 5-9 as a date.
                [sex, label.replace("-", " to "), *shown(*people), unit]
                for sex in ("female", "male")
                for label, ages in AGE_GROUPS.items()
                for people in [[outlook.people(year, ages, (sex,)) for year in (now, later)]]
            ),
        )
        found["bands"] = address(
            f"age_band in_{now} in_{later} interval_lower interval_upper unit",
            (
                [
                    band.replace("-", " to "),
                    *shown(outlook.people(now, ages), outlook.people(later, ages)),
                    *shown(*outlook.ranges.get((band, later), _NO_RANGE)[:2]),
                    unit,
                ]
                for band, ages in BANDS.items()
            ),
        )
    if demand:
        found["demand"] = address(
            f"activity_type in_{demand.start} from_size from_age_structure from_health in_{later} "
            "interval_lower interval_upper is_index",
            (
                [
                    *(t.name, t.base, t.from_size, t.from_age_structure, t.from_health),
                    *(t.demand, t.lower, t.upper, t.is_index),
                ]
                for t in demand.types
            ),
        )
    return found


def _cell(value: object) -> object:
    if isinstance(value, str):
        return as_text(value)
    return round(value, 4) if isinstance(value, float) else value
