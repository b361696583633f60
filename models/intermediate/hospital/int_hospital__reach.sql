with rules as (
    select * from {{ ref('int_hospital__rules') }}
),

effects as (
    select
        *,
        subject as moves,
        'whole' as stream,
        1 as strength
    from rules
    union all
    select
        rules.*,
        effects.moves,
        effects.stream,
        -- Admissions that are avoided may be shorter than the rest.
        if(effects.is_admission and effects.moves = 'bed_days', rules.relative_stay, 1) as strength
    from rules
    inner join {{ ref('hospital_effects') }} as effects on rules.subject = effects.rule
    where not rules.is_activity
),

-- What came before a measure's base year is in its figures.
reached as (
    select
        effects.* exclude (provider_code, measure, from_year, to_year),  -- noqa: RF02
        effects.provider_code as rules_provider,
        targets.provider_code,
        targets.measure,
        coalesce(effects.from_year, targets.base_year + 1) as from_year,
        coalesce(effects.to_year, if(effects.change is null, 9999, targets.base_year + 1))
            as to_year,
        targets.base_year
    from effects
    inner join {{ ref('int_hospital__targets') }} as targets
        on
            effects.moves = targets.subject
            and effects.is_activity = coalesce(targets.is_activity, false)
            and upper(coalesce(effects.provider_code, targets.provider_code))
            = upper(targets.provider_code)
    -- A rule on a measure itself is the scenario's whole change in it.
    qualify
        effects.stream = 'whole' or not bool_or(effects.stream = 'whole')
            over (partition by effects.scenario, targets.provider_code, targets.measure)
),

years as (
    select
        *,
        cast(unnest(generate_series(
            greatest(from_year, base_year + 1),
            least(
                to_year,
                (select max(spans.last_year) from {{ ref('int_projection__extents') }} as spans)
            )
        )) as integer) as year,
        strength * change / (to_year - from_year + 1) as even_step
    from reached
)

select
    scenario,
    "row",
    provider_code,
    measure,
    stream,
    year,
    coalesce(
        1 + strength * yearly_change,
        (1 + even_step * (year - from_year + 1)) / (1 + even_step * (year - from_year))
    ) as step
from years
-- A trust's own rule comes before one for all.
qualify row_number() over (
    partition by scenario, provider_code, measure, subject, year
    order by rules_provider asc nulls last, "row" asc
) = 1
