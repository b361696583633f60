"""What a briefing says of a part with no data: why, and what would fill it."""

from dataclasses import dataclass

from ukdemog.errors import listing
from ukdemog.places.names import HospitalNames
from ukdemog.report import demand, maps
from ukdemog.report.briefing import small_areas
from ukdemog.report.briefing.outlook import UPDATED, Outlook
from ukdemog.report.places import TABLES, Place
from ukdemog.source import Source


@dataclass(frozen=True)
class Gaps:
    projection: str
    range: str
    demand: str
    map: str
    hospital: str
    past: str
    ons: str
    own_mix: str = ""
    """For a specialist trust, why it has no demand at England's rates."""


def explain_gaps(
    source: Source, place: Place, outlook: Outlook, *, has_own_mix: bool = False
) -> Gaps:
    inputs = source.distinct("input", "input_files") if source.offers("input_files") else []
    loaded = {name for names in inputs for name in names.split(", ")}

    def remedy(marts: list[str], files: str) -> str:
        if all(map(source.is_built, marts)):
            return f"To fill this, add {files}."
        return "Its tables have not been built: run “ukdemog build”."

    def lacks(name: str, what: str, files: str) -> str:
        """Never asks for a file that is there."""
        if name in loaded:
            return f"{what}, as the files that were read do not cover this place."
        return f"{what}. To fill this, add {files}."

    people = TABLES.get(place.place_type, ("place_population",))[0]
    whole = "this district" if place.place_type == "district" else "all its districts"
    projection = "There is no projection. " + remedy(
        [people],
        f"ONS’s mid-year estimates for {whole} to estimates/, and the nation’s projection to npp/",
    )
    if outlook.variant == UPDATED:
        years = "at least nine years of estimates in a row to estimates/"
        no_range = f"There is no range. {remedy(['population_intervals'], years)}"
    else:
        no_range = (
            f"This is {outlook.ons_label or f'the variant “{outlook.variant_label}”'}, which has "
            "no range. Nine or more recent years in estimates/ would bring it up to date and give "
            "it one."
        )
    if not outlook.is_english:
        no_demand = "Demand is projected only within England, whose rates and life tables it uses."
    elif not outlook.variant:
        no_demand = "Demand needs a projection."
    else:
        no_demand = (
            f"Demand is not known. {remedy(['place_growth', 'activity_rates'], demand.NEEDS)}"
        )
    no_map, no_beds = lacks("outlines", "There is no map", maps.NEEDS), ""
    if place.place_type == "provider" and outlook.is_english:
        files = "NHS England’s four quarters of overnight beds that list this trust to hospitals/"
        no_beds = _closure(source, place) or (
            f"Its beds are not known. {remedy(['hospital_forecast'], files)}"
        )
    no_past = lacks("estimates", "The past is not shown", "ONS’s mid-year estimates to estimates/")
    if small_areas.parts_of(source, place):
        no_past = "The past is not shown, as that needs a place made of whole districts."
    no_ons = lacks("snpp", "ONS’s line is not shown", "its subnational projection to snpp/")
    own_mix = f"{demand.OWN_MIX}, so it is left out unless you ask for a type." * has_own_mix
    return Gaps(projection, no_range, no_demand, no_map, no_beds, no_past, no_ons, own_mix)


def _closure(source: Source, place: Place) -> str:
    """No file would give a closed trust a forecast. Empty for one that is open."""
    names, successors = HospitalNames(source), []
    if links := source.working_table("int_provider__successors"):
        query = f"select unnest(successors) from {links} where provider_code = upper($1)"
        successors = source.column(query, place.code)
    if not (successors or names.closure(place.code)):
        return ""
    text = "It has closed, so it has no forecast of beds or admissions."
    if not successors:
        return f"{text} See the briefings of the trusts that took over its services."
    named = (f"{names.listed[c]} ({c})" if c in names.listed else c for c in successors)
    whose = "briefings of its successors" if len(successors) > 1 else "briefing of its successor"
    return f"{text} See the {whose}: {listing(named)}."
