"""Where a briefing's figures come from, and what they leave out."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, timedelta
from importlib.metadata import version
from pathlib import PurePosixPath
from typing import Any

from ukdemog.errors import listing
from ukdemog.report.briefing.demand import Demand
from ukdemog.report.briefing.hospital import PRACTICES, Hospital
from ukdemog.report.briefing.members import Members
from ukdemog.report.briefing.outlook import AT_PLACE, UPDATED, Outlook
from ukdemog.report.briefing.provenance import read_provenance
from ukdemog.report.briefing.words import financial_year, up_to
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
    """What each is, its date and age, and its files."""
    files = defaultdict(list)
    if source.offers("input_files"):
        for inputs, path in source.rows("select input, path from input_files order by path"):
            for name in inputs.split(", "):
                files[name].append(path)
    rows, built_on = [], source.built_on()

    def add(what: str, period: str, *inputs: str, until: date | None = None) -> None:
        paths = sorted({PurePosixPath(path) for name in inputs for path in files[name]})
        dated = f"{period} ({_age(until, built_on)})" if until and built_on else period
        if len(paths) > 2:
            rows.append((what, dated, f"{len(paths)} files in {paths[0].parts[0]}/"))
        elif paths:
            rows.append((what, dated, listing(path.name for path in paths)))

    def in_file(model: str, expression: str) -> Any:
        table = source.working_table(model)
        return source.column(f"select {expression} from {table}")[0] if table else None

    if years := outlook.estimates:
        period = f"{min(years)} to {max(years)}"
        add("ONS’s mid-year estimates", period, "estimates", until=_mid(max(years)))
    elif last := outlook.jump_off:
        add("ONS’s mid-year estimates", f"to {last}", "estimates", until=_mid(last))
    if outlook.ons:
        base = min(outlook.ons)
        add("ONS’s subnational projection", f"{base}-based", "snpp", until=_mid(base))
    national = "national_projection"
    if outlook.variant and source.offers(national) and source.has_column(national, "base_year"):
        bases = source.column(
            "select distinct base_year from national_projection "
            "where scenario <> 'simple' and list_contains($1, country_code[1]) order by 1",
            sorted(outlook.nations),
        )
        editions = listing(f"{base}-based" for base in bases)
        add("ONS’s national projections", editions, "npp", until=_mid(max(bases, default=None)))
    if year := source.built_with("stg_district_overlaps", "boundary_year"):
        add("Geography", f"districts of {year}", *_GEOGRAPHY, until=date(int(year), 4, 1))
    if place.place_type == "provider":
        add("Where patients live", "not stated in the file", "activity")
    for name, measure, quarter in (
        ("beds", "beds_open", "quarter"),
        ("admissions", "admissions", "4"),
    ):
        if (
            hospital
            and measure in hospital.measures
            and (years := hospital.measures[measure].history)
        ):
            span = dict.fromkeys(financial_year(year) for year in (min(years), max(years)))
            ended = f"max(make_date(year, 4, 1) + to_months(3 * {quarter}))::date - 1"
            until = in_file(f"stg_{name}", ended)
            add(f"NHS England’s {name}", " to ".join(span), name, until=until)
    if hospital and set(hospital.practices.values()) - set(PRACTICES.values()):
        add("Your scenarios of practice", "as in the file", "practice")
    if outlook.households:
        first = in_file("stg_households", "min(year)")
        period = f"{first}-based" if first else "as in the file"
        add("ONS’s household projections", period, "households", until=_mid(first))
    query = "select origin from variants where list_contains($1, variant)"
    origins = source.column(query, compared) if compared else []
    if {"housing", "plan"} & {*origins}:
        latest = in_file("stg_dwellings", "max(year)")
        period = f"to {latest}" if latest else "as in the file"
        add("Dwellings", period, "dwellings", until=date(latest, 3, 31) if latest else None)
    for origin, name in (("plan", "planned_homes"), ("scenario", "scenarios")):
        if origin in origins:
            add(f"Your {name.replace('_', ' ')}", "as in the file", name)
    if place.place_type == "small_area":
        latest = _about(source, place)[0]
        add("ONS’s small-area estimates", f"to {latest}", "small_areas", until=_mid(latest))
    if demand:
        counted = source.column(
            "select distinct counts_year from activity_rates where counts_year is not null "
            "and coalesce(provider_code, $1) = $1 order by 1",
            place.code,
        )
        if counted:
            # The year may be a calendar or a financial one, and this is the later end.
            until = date(max(counted) + 1, 3, 31)
            add("Counts of activity", listing(counted), "hes", "activity_counts", until=until)
        add("Rates of activity", "not stated in the file", "activity_rates")
        [edition] = source.column("select life_table_base_year from health_status_age limit 1")
        views = ["metalog"] if demand.method == "metalog" else ["dfle_65", "le_65"]
        period = f"{edition}-based life tables"
        add("Experts’ view of health (The Strategy Unit)", period, *views, until=_mid(edition))
    return rows


def _mid(year: int | None) -> date | None:
    return date(year, 6, 30) if year else None


def _age(until: date, built_on: date) -> str:
    """In whole months or years, from the end of the last period that an input has seen."""
    start = until + timedelta(days=1)
    months = 12 * (built_on.year - start.year) + built_on.month - start.month
    if months < 1:
        return "under a month old"
    return (
        f"{months // 12} years old" if months >= 24 else f"{months} month{'s' * (months > 1)} old"
    )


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
                "It is a best fit because small_areas/ has no estimates by ward for its district. "
                "ONS publishes them."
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
    text = (
        f"Made by ukdemog {version('ukdemog')}{built}. The inputs’ ages are as of then. The "
        f"build’s identity is {read_provenance(source).name}. People are counted at mid-year."
    )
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
    [(held, horizon)] = source.rows(
        "select sum(coverage * forecasts) / sum(forecasts), "
        f"max(horizon_years) filter (coverage is not null) from {scores} and place_type = $1",
        "served" if is_served else place.place_type,
    )
    if held is None:
        return ""
    return f" Those for all ages have held {held:.0%} of outcomes{up_to(horizon)}."
