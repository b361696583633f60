"""The survey's weights before and after, as totals that describe no single respondent."""

from itertools import pairwise
from typing import Any

from ukdemog.source import Row, Source

FEWEST_RESPONDENTS = 5
BINS_PER_MEAN = 10
TOP_BIN = 3 * BINS_PER_MEAN


def read(source: Source) -> dict[str, Any] | None:
    if not source.offers("starting_population"):
        return None
    [(respondents, total_before, total_after)] = source.rows(
        "select count(*), sum(original_weight), sum(weight) from starting_population"
    )
    if respondents < FEWEST_RESPONDENTS or not total_before or not total_after:
        return None

    def breakdown(label: str, groups: list[Row]) -> dict[str, Any]:
        shown = [
            (name, round(100 * before / total_before, 2), round(100 * after / total_after, 2))
            for name, count, before, after in groups
            if count >= FEWEST_RESPONDENTS
        ]
        return {"label": label, "groups": shown, "withheld": len(groups) - len(shown)}

    return {
        "respondents": respondents,
        "totalBefore": round(total_before),
        "totalAfter": round(total_after),
        "fewestRespondents": FEWEST_RESPONDENTS,
        "breakdowns": [
            breakdown("Age", _age_groups(source)),
            breakdown("Sex", _groups(source, "upper(sex[1]) || sex[2:]")),
            breakdown("Ethnic group", _groups(source, "coalesce(ethnicity::varchar, 'Unknown')")),
        ],
        "binsPerMean": BINS_PER_MEAN,
        "spreadBefore": _spread(source, "original_weight", respondents),
        "spreadAfter": _spread(source, "weight", respondents),
        "diagnostics": _diagnostics(source),
    }


def _groups(source: Source, name: str, key: str | None = None) -> list[Row]:
    return source.rows(
        f"""
        select min({name}), count(*), sum(original_weight), sum(weight)
        from starting_population
        group by {key or name}
        order by 1
        """
    )


def _age_groups(source: Source) -> list[Row]:
    groups = _groups(source, "age", key="age // 5")
    # An age may be the start of a band, so each group runs up to the start of the next.
    starts = [group[0] for group in groups]
    names = [f"{start} to {following - 1}" for start, following in pairwise(starts)]
    names.append(f"{starts[-1]} and over")
    return [(name, *group[1:]) for name, group in zip(names, groups, strict=True)]


def _spread(source: Source, weight: str, respondents: int) -> list[float]:
    """The per cent of respondents in each bin of weight relative to the mean."""
    counts: dict[int, int] = dict(
        source.rows(
            f"""
            with relative as (
                select {weight} / avg({weight}) over () as times_mean from starting_population
            )
            select least(floor(times_mean * {BINS_PER_MEAN}), {TOP_BIN})::integer, count(*)
            from relative
            group by all
            """
        )
    )
    return [round(100 * counts.get(index, 0) / respondents, 1) for index in range(TOP_BIN + 1)]


def _diagnostics(source: Source) -> dict[str, int] | None:
    if not source.offers("weight_diagnostics"):
        return None
    [counts] = source.rows(
        """
        select
            count(*),
            count(*) filter (contains(status, 'thin')),
            count(*) filter (contains(status, 'empty'))
        from weight_diagnostics
        where population = 'starting'
        """
    )
    return dict(zip(("groups", "thin", "empty"), counts, strict=True))
