"""Each chart's and table's numbers, as CSV that is held in the page."""

import base64
import csv
import io
from collections.abc import Sequence

from ukdemog.export.formats.csv import as_text
from ukdemog.report.briefing import series, tables
from ukdemog.report.briefing.comparisons import Comparison
from ukdemog.report.briefing.components import Components
from ukdemog.report.briefing.demand import Demand
from ukdemog.report.briefing.hospital import Hospital
from ukdemog.report.briefing.members import Members
from ukdemog.report.briefing.outlook import Outlook
from ukdemog.report.briefing.pupils import Pupils
from ukdemog.report.briefing.wards import Wards
from ukdemog.report.places import Place


def files(
    place: Place,
    outlook: Outlook,
    demand: Demand | None,
    members: Members,
    is_demo: bool,
    hospital: Hospital | None = None,
    comparisons: Sequence[Comparison] = (),
    components: Components | None = None,
    pupils: Pupils | None = None,
    wards: Wards | None = None,
) -> dict[str, str]:
    """A data address for each."""
    found = {"members": tables.districts(place, outlook, members)}
    if timeline := series.people(outlook, comparisons):
        found["timeline"] = tables.of_series(timeline)
    if outlook.variant:
        found |= {"pyramid": tables.pyramid(outlook), "bands": tables.bands(outlook)}
        found["compared"] = tables.compared(outlook, comparisons)
    if wards:
        found["wards"] = wards.table(outlook)
    if components:
        found["components"] = tables.components(components)
    if demand:
        found["demand"] = tables.causes(outlook, demand)
    if pupils:
        found["pupils"] = pupils.table
        found |= {s.name: tables.of_series(s) for s in map(pupils.series, pupils.groups)}
    if hospital:
        found["hospital"] = tables.scenarios(outlook, hospital)
        if hospital.bridge:
            found["bridge"] = tables.bridge(outlook, hospital)
        found |= {each.name: tables.of_series(each) for each in series.charted(hospital, outlook)}
    return {name: _address(table, place, outlook, is_demo) for name, table in found.items()}


def _address(table: tables.Table, place: Place, outlook: Outlook, is_demo: bool) -> str:
    keys = [column.key for column in table.columns]
    before: dict[str, object] = {"place_code": place.code, "place_name": place.name}
    after: dict[str, object] = {}
    if outlook.level and any("_lower" in key for key in keys):
        after["interval_level_percent"] = outlook.level
    if is_demo:
        after["note"] = "invented demo figures"
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_cell, [*before, *keys, *after]))
    writer.writerows(map(_cell, [*before.values(), *row, *after.values()]) for row in table.rows)
    # The byte order mark tells Excel that this is UTF-8.
    content = base64.b64encode(text.getvalue().encode("utf-8-sig")).decode()
    return f"data:text/csv;charset=utf-8;base64,{content}"


def _cell(value: object) -> object:
    if isinstance(value, str):
        return as_text(value)
    return round(value, 4) if isinstance(value, float) else value
