"""What a warehouse can now be asked, and what more files would add."""

import textwrap

from ukdemog.source import Source

_PLACES = {
    "district": "district",
    "area": "larger area",
    "provider": "hospital",
    "small_area": "small area",
}
# Each answer, the mart whose rows show that it can be given, and the files that it needs.
_ANSWERS = (
    ("ranges", "interval_accuracy", "nine or more years in estimates/"),
    (
        "hospitals' catchments",
        "catchment_shares",
        "OHID's catchments or activity.csv in catchments/",
    ),
    ("demand for care", "activity_rates", "NHS England's HES file or your counts in health/"),
    ("admissions", "hospital_history", "NHS England's admissions by provider in hospitals/"),
    ("beds", "hospital_history", "all four quarters of a year's overnight beds in hospitals/"),
    ("pupils", "pupil_history", "pupils on roll in schools/"),
    ("planned homes", "housing_effect", "dwellings and planned_homes.csv in housing/"),
    ("national scenarios", "national_summary", "npp/"),
    ("migration", "migration_components", "mye/"),
    ("births this year", "births_nowcast", "births/"),
    ("survey weights", "starting_population", "survey/"),
)
_MEASURES = {"admissions": "admissions", "beds": "beds_occupied"}


def describe(source: Source) -> list[str]:
    """A stale mart, or one that was not selected, is neither offered nor asked for."""
    places = _places(source)
    offered, lacking = [], []
    if places:
        counts = [f"{n:,} {_PLACES[kind]}{'s' * (n != 1)}" for kind, n in places.items()]
        offered.append(f"the people of {', '.join(counts)}")
        if "small_area" not in places:
            lacking.append("wards and neighbourhoods (ONS's estimates in small_areas/)")
    elif source.is_built("places") and "places" not in source.stale:
        lacking.append("people by place (geography/, npp/, and estimates/ or snpp/)")
    for answer, mart, files in _ANSWERS:
        if source.offers(mart) and (answer not in _MEASURES or _has(source, _MEASURES[answer])):
            offered.append(answer)
        elif source.is_built(mart) and mart not in source.stale:
            lacking.append(f"{answer} ({files})")
    lines = []
    for heading, items in (("You can now ask about", offered), ("More files would add", lacking)):
        if items:
            lines += textwrap.wrap(f"{heading}: {'; '.join(items)}.", 100, subsequent_indent="  ")
    return lines


def next_step(source: Source) -> str:
    if not _places(source):
        return "Next, run `ukdemog report`, or `ukdemog export` to list the tables."
    [code] = source.column(
        "select place_code from places order by place_type <> 'provider', "
        "place_type <> 'district', place_code limit 1"
    )
    if source.offers("hospital_history"):
        [code, *_] = source.column(
            "select provider_code from hospital_history semi join places "
            "on provider_code = place_code where measure = 'beds_open' "
            "order by year desc, value desc limit 1"
        ) or [code]
    return (
        f"Next, run `ukdemog report --place {code}` with any place's name or code, "
        "`ukdemog report` for them all, or `ukdemog export` to list the tables."
    )


def _has(source: Source, measure: str) -> bool:
    return bool(source.rows("select 1 from hospital_history where measure = $1 limit 1", measure))


def _places(source: Source) -> dict[str, int]:
    if not source.offers("places"):
        return {}
    # A unitary authority is also its own county.
    kinds = "select max(place_type) as kind from places group by place_code"
    counts: dict[str, int] = dict(source.rows(f"select kind, count(*) from ({kinds}) group by 1"))
    return {kind: counts[kind] for kind in _PLACES if kind in counts}
