"""People by age and sex: each place at the start and the end, and each national run by year."""

import re
from typing import Any

import numpy as np

from ukdemog.places.names import AreaNames
from ukdemog.report import by_place
from ukdemog.report.packing import against_largest, by_first, spell
from ukdemog.report.sections.variants import shown_variants
from ukdemog.source import Row, Source

OWN_SCENARIOS = {"ppp": "Principal projection", "simple": "Simple model"}
# Single years of age, or every year, in each place and variant would double the page's size.
BANDS = range(0, 91, 5)
_SEXES = "sum(population) filter (sex = 'male'), sum(population) filter (sex = 'female')"


def read(source: Source) -> dict[str, Any] | None:
    places, scenarios = _places(source), _scenarios(source)
    if not places and not scenarios:
        return None
    ratios = against_largest(places.values())
    return {"bands": list(BANDS), "ratios": ratios, "places": places, "scenarios": scenarios}


def _places(source: Source) -> dict[str, Any]:
    variants, starts = list(shown_variants(source)), by_place.start_years(source)
    picked = by_place.among(variants)
    found: dict[str, Any] = {}
    for people in by_place.people(source):
        spans = {
            code: (max(first, starts.get(code, first)), last)
            for code, first, last in source.rows(
                f"""
                select place_code, max(first), min(last)
                from (
                    select place_code, variant, min(year) as first, max(year) as last
                    from {people} where {picked} and age = 0 group by all
                )
                group by 1
                """
            )
        }
        years = sorted({year for span in spans.values() for year in span})
        rows = source.rows(
            f"""
            select
                place_code, any_value(place_type), variant, year,
                list(round(males)::bigint order by band)
                || list(round(females)::bigint order by band)
            from (
                select
                    place_code, place_type, variant, year,
                    least(age, {BANDS[-1]}) // {BANDS.step}, {_SEXES}
                from {people}
                where {picked} and year in ({", ".join(map(str, years)) or "null"})
                group by all
            ) as bands (place_code, place_type, variant, year, band, males, females)
            group by place_code, variant, year
            order by place_code, list_position($1::varchar[], variant), variant
            """,
            variants,
        )
        is_index = source.has_weighted_catchments()
        found |= {code: _place(spans[code], its, is_index) for code, its in by_first(rows).items()}
    return found


def _place(
    years: tuple[int, int], rows: list[Row], has_weighted_catchments: bool
) -> dict[str, Any]:
    cells = {(variant, year): people for _, variant, year, people in rows}
    return {
        "from": years[0],
        "to": years[1],
        "isIndex": has_weighted_catchments and rows[0][0] == "provider",
        "variants": {name: cells[name, years[0]] + cells[name, years[1]] for name, _ in cells},
    }


def _scenarios(source: Source) -> list[dict[str, Any]]:
    if not source.offers("national_projection"):
        return []
    labels, nations = _scenario_labels(source), {}
    if source.has_column("national_projection", "base_year"):
        labels |= _edition_labels(source, labels)
        query = "select distinct scenario, country_code from national_projection"
        names = AreaNames(source)
        nations = {name: names.plain(code) for name, code in source.rows(query) if code}
    rows = source.rows(
        f"select scenario, year, age, {_SEXES} from national_projection group by all order by all"
    )
    scenarios = by_first(rows)
    labels |= {name: name for name in scenarios if name not in labels}
    return [
        {
            "label": label,
            "group": "National projections",
            "nation": "The simple model" if name == "simple" else nations.get(name, "England"),
            "ages": sorted({row[1] for row in scenarios[name]}),
            "frames": _frames(scenarios[name]),
        }
        for name, label in labels.items()
        if name in scenarios
    ]


def _frames(rows: list[Row]) -> list[dict[str, Any]]:
    """As the error of a guess: that each cohort changes as the one above it did a year before."""
    frames: list[dict[str, Any]] = []
    last = before = np.zeros((2, len({age for _, age, *_ in rows})), int)
    for year, cells in by_first(rows).items():
        now = np.array([sexes for _, *sexes in cells]).T.round().astype(int)
        guess = last + np.pad(last - before, ((0, 0), (1, 0)))[:, :-1]
        frames.append({"year": year, "sexes": [*map(spell, (now - guess).tolist())]})
        last, before = now, last
    return frames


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
