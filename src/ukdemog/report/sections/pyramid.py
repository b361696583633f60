"""People by age and sex: the national projection, or else the sum of the districts."""

import re
from typing import Any

from ukdemog.places.names import AreaNames
from ukdemog.report.packing import by_first, pack_columns
from ukdemog.report.sections.variants import variant_labels
from ukdemog.source import Source

OWN_SCENARIOS = {"ppp": "Principal projection", "simple": "Simple model"}


def read(source: Source) -> dict[str, Any] | None:
    if source.offers("national_projection"):
        mart, key, labels = "national_projection", "scenario", _scenario_labels(source)
        if source.has_column(mart, "base_year"):
            labels |= _edition_labels(source, labels)
    elif source.offers("district_population"):
        mart, key, labels = "district_population", "variant", variant_labels(source)
    else:
        return None
    rows = source.rows(
        f"""
        select
            {key}, year, age,
            sum(population) filter (sex = 'male'),
            sum(population) filter (sex = 'female')
        from {mart}
        group by all
        order by all
        """
    )
    ages = sorted({row[2] for row in rows})
    scenarios = by_first(rows)
    labels |= {name: name for name in scenarios if name not in labels}
    return {
        "isNational": mart == "national_projection",
        "hasSimple": mart == "national_projection" and "simple" in scenarios,
        "ages": ages,
        "scenarios": [
            {
                "label": label,
                "frames": [
                    {"year": year, "sexes": pack_columns(ages, cells)}
                    for year, cells in by_first(scenarios[name]).items()
                ],
            }
            for name, label in labels.items()
            if name in scenarios
        ],
    }


def _scenario_labels(source: Source) -> dict[str, str]:
    if not source.offers("variants"):
        return dict(OWN_SCENARIOS)
    # Only a district's figures stand on a base: the national run is the variant itself.
    named = source.rows(
        """
        select
            if(origin = 'scenario', variant, npp_variant),
            if(origin = 'scenario', variant || ': ', '')
            || regexp_replace(label, ', on [^,]*$| [(]derived[)]', '')
        from variants
        where origin in ('derived', 'scenario') and not list_contains($1::varchar[], variant)
        order by origin, label
        """,
        list(source.twins().values()),
    )
    return OWN_SCENARIOS | dict(named)


def _edition_labels(source: Source, labels: dict[str, str]) -> dict[str, str]:
    """Other nations' and editions' runs, such as `wa_ppp` and `ppp_2024`, with what they are."""
    names, found = AreaNames(source), {}
    for scenario, country, base_year in source.rows(
        "select distinct scenario, country_code, base_year from national_projection order by all"
    ):
        run = re.sub(rf"^(wa|sc|ni|uk|gb|ew)_|_{base_year}$", "", scenario)
        if scenario not in labels and run != scenario:
            found[scenario] = f"{names.name(country)}, {base_year}-based: {labels.get(run, run)}"
    return found
