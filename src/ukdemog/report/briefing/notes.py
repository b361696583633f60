"""Where a briefing's figures come from, and what they leave out."""

from collections import defaultdict
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import PurePosixPath

from ukdemog.errors import listing
from ukdemog.report.briefing.demand import Demand
from ukdemog.report.briefing.hospital import PRACTICES, Hospital
from ukdemog.report.briefing.members import Members
from ukdemog.report.briefing.outlook import AT_PLACE, UPDATED, Outlook
from ukdemog.report.briefing.words import financial_year
from ukdemog.report.places import Place
from ukdemog.source import Row, Source

_GEOGRAPHY = ("geography", "lsoas", "lsoa_populations", "icbs", "my_areas", "outlines")
_BEDS = (
    "The beds are overnight and consultant-led. They leave out critical care, day beds and cots "
    "for well babies, and nothing is added for patients who stay no night. Only the planned levels "
    "of occupancy are the New Hospital Programme’s: this is not its model."
)
_SAME_DAY = (
    "Since about 2024, trusts have been moving same-day emergency care out of their counts of "
    "admissions, each at its own date. Later counts of emergencies may fall with no change in care."
)
_SETTINGS = (
    *("catchment_method", "catchment_threshold", "health_method", "population_interval_level"),
    *("bed_occupancy", "maternity_occupancy", "housing_response", "boundary_year"),
)


def sources(
    source: Source,
    place: Place,
    outlook: Outlook,
    demand: Demand | None,
    hospital: Hospital | None = None,
    compared: Sequence[str] = (),
) -> list[tuple[str, str, str]]:
    """What each is, its date, and its files."""
    files = defaultdict(list)
    if source.offers("input_files"):
        for inputs, path in source.rows("select input, path from input_files order by path"):
            for name in inputs.split(", "):
                files[name].append(path)
    rows = []

    def add(what: str, date: str, *inputs: str) -> None:
        paths = sorted({PurePosixPath(path) for name in inputs for path in files[name]})
        if len(paths) > 2:
            rows.append((what, date, f"{len(paths)} files in {paths[0].parts[0]}/"))
        elif paths:
            rows.append((what, date, listing(path.name for path in paths)))

    if years := outlook.estimates:
        add("ONS’s mid-year estimates", f"{min(years)} to {max(years)}", "estimates")
    elif outlook.jump_off:
        add("ONS’s mid-year estimates", f"to {outlook.jump_off}", "estimates")
    if outlook.ons:
        add("ONS’s subnational projection", f"{min(outlook.ons)}-based", "snpp")
    national = "national_projection"
    if outlook.variant and source.offers(national) and source.has_column(national, "base_year"):
        editions = source.column(
            "select distinct base_year || '-based' from national_projection "
            "where scenario <> 'simple' and list_contains($1, country_code[1]) order by 1",
            sorted(outlook.nations),
        )
        add("ONS’s national projections", listing(editions), "npp")
    if year := source.built_with("stg_district_overlaps", "boundary_year"):
        add("Geography", f"districts of {year}", *_GEOGRAPHY)
    if place.place_type == "provider":
        add("Where patients live", "not stated in the file", "activity")
    for what, measure, name in (
        ("beds", "beds_open", "beds"),
        ("admissions", "admissions", "admissions"),
    ):
        if (
            hospital
            and measure in hospital.measures
            and (years := hospital.measures[measure].history)
        ):
            span = dict.fromkeys(financial_year(year) for year in (min(years), max(years)))
            add(f"NHS England’s {what}", " to ".join(span), name)
    if hospital and set(hospital.practices.values()) - set(PRACTICES.values()):
        add("Your scenarios of practice", "as in the file", "practice")
    if outlook.households:
        add("ONS’s household projections", "as in the file", "households")
    query = "select origin from variants where list_contains($1, variant)"
    origins = source.column(query, compared) if compared else []
    if {"housing", "plan"} & {*origins}:
        add("Dwellings", "as in the file", "dwellings")
    for origin, name in (("plan", "planned_homes"), ("scenario", "scenarios")):
        if origin in origins:
            add(f"Your {name.replace('_', ' ')}", "as in the file", name)
    if place.place_type == "small_area":
        add("ONS’s small-area estimates", f"to {_about(source, place)[0]}", "small_areas")
    if demand:
        counted = source.column(
            "select distinct counts_year from activity_rates where counts_year is not null "
            "and coalesce(provider_code, $1) = $1 order by 1",
            place.code,
        )
        if counted:
            add("Counts of activity", listing(counted), "hes", "activity_counts")
        add("Rates of activity", "not stated in the file", "activity_rates")
        [edition] = source.column("select life_table_base_year from health_status_age limit 1")
        views = ["metalog"] if demand.method == "metalog" else ["dfle_65", "le_65"]
        add("Experts’ view of health (The Strategy Unit)", f"{edition}-based life tables", *views)
    return rows


def caveats(
    source: Source,
    place: Place,
    outlook: Outlook,
    demand: Demand | None,
    hospital: Hospital | None = None,
) -> list[str]:
    notes = []
    if place.place_type == "provider":
        notes.append(_catchment(source, outlook))
    if outlook.variant == UPDATED:
        follows = (
            "blends each district’s recent trend into ONS’s projection"
            if outlook.ons
            else "follows each district’s recent trend, as there is no ONS projection for it here"
        )
        notes.append(
            f"The projection is ukdemog’s own, and not an official statistic. It starts from the "
            f"{outlook.jump_off} estimates and {follows}."
        )
    if outlook.variant:
        notes.append(
            "The projection carries past trends on, and knows nothing of policy. Plans for homes "
            "are in separate variants."
        )
    if outlook.ranges:
        notes.append(
            "Ranges come from this method’s past errors in places of this kind. They cannot "
            "foresee a shock unlike any in those years, and must not be added up."
            + _held(source, place, outlook)
        )
    if outlook.has_widened_ranges:
        notes.append(
            "A band of ages that you asked for takes the range of the standard band most like it, "
            "scaled by how much more or less it has erred in districts. One that starts above 90 "
            "takes that of ages 90 and over, and is less sure than it shows."
        )
    if place.place_type == "small_area":
        notes.append(
            "A small area is projected as a share of its district, so it misses local building "
            "unless that is in a plan."
            + " An LSOA has few people of any one age, so narrow bands are rough."
            * (place.kind == "LSOA")
        )
        if _about(source, place)[1]:
            notes.append(
                "It is made of the LSOAs that fit it best, and so may differ from the true ward by "
                "several per cent. Its own estimates in small_areas/ would mend that."
            )
    if hospital:
        notes.append(
            "Admissions and beds are for financial years, and follow mergers. Beds are a year’s "
            "mean, so winter needs more, and a small unit needs more slack than a large one."
        )
        notes += [_BEDS, _SAME_DAY, *hospital.caveats]
    if demand:
        notes.append(
            "Demand holds today’s use of care fixed, apart from changing health. It allows nothing "
            "for changes in practice or policy, or for need that is unmet. Where there are no "
            "local counts it uses England’s rates, so local use may be higher or lower."
        )
    return notes


def settings(source: Source, outlook: Outlook) -> list[tuple[str, str]]:
    found = [(name, source.var_of_latest_build(name)) for name in _SETTINGS]
    return [
        (name, value)
        for name, value in [("variant", outlook.variant), *found]
        if value and value != "None"
    ]


def credit(source: Source, members: Members, hospital: Hospital | None, *, is_demo: bool) -> str:
    day = source.built_on()
    built = f", from tables built on {day.day} {day:%B %Y}" if day else ""
    text = f"Made by ukdemog {version('ukdemog')}{built}. People are counted at mid-year."
    if is_demo:
        return text
    owners = listing(["ONS", *["NHS England"] * bool(hospital), *["OS"] * bool(members.map)])
    return (
        f"{text} Contains Crown copyright data ({owners}), under the Open Government Licence v3.0."
    )


def _about(source: Source, small_area: Place) -> Row:
    query = f"select estimate_year, is_best_fit from places where {AT_PLACE}"
    return source.rows(query, small_area.place_type, small_area.code)[0]


def _catchment(source: Source, outlook: Outlook) -> str:
    fixed = "The catchment is held fixed, whatever services open, close or move."
    least = source.built_with("int_catchment__provider_shares", "catchment_threshold")
    if not outlook.is_index:
        return f"{fixed} Each district is shared among the hospitals that its patients go to."
    if not (least and float(least)):
        return fixed
    return (
        f"{fixed} The head count shares each district among the hospitals that serve it. Growth "
        "weights districts by this hospital’s activity. It leaves out "
        f"districts that give under {100 * float(least):g}% of the "
        "hospital’s activity, so it is a poor guide to specialist services."
    )


def _held(source: Source, place: Place, outlook: Outlook) -> str:
    is_served = place.place_type == "provider" and not outlook.is_index
    if source.offers("interval_coverage"):
        scores = "interval_coverage where measure = 'all' and not is_extrapolated"
    elif source.offers("interval_accuracy"):
        scores, is_served = "interval_accuracy where age_band = 'all'", False
    else:
        return ""
    [held] = source.column(
        f"select sum(coverage * forecasts) / sum(forecasts) from {scores} and place_type = $1",
        "served" if is_served else place.place_type,
    )
    if held is None:
        return ""
    return f" Where later years could check them, those for all ages held {held:.0%} of outcomes."
