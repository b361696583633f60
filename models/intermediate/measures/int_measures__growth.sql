with started as (
    select
        totals.*,
        -- A projection that begins after the start year is measured from its own first year.
        greatest(min(totals.year) over series, settings.start_year) as start_year,
        arg_min(totals.unadjusted, totals.year) filter (where totals.year >= settings.start_year)
            over series as base,
        arg_min(totals.population, totals.year) filter (where totals.year >= settings.start_year)
            over series as base_population
    from {{ ref('int_measures__totals') }} as totals
    cross join {{ ref('int_health__settings') }} as settings
    where totals.kind <> 'households'
    window series as (
        partition by
            totals.variant, totals.place_type, totals.place_code, totals.measure,
            totals.kind, totals.activity_type
    )
),

sized as (
    select
        *,
        base * coalesce(population / nullif(base_population, 0) - 1, 0) as from_size
    from started
    where base is not null
)

select
    *,
    unadjusted - base - from_size as from_age_structure,
    adjusted - unadjusted as from_health
from sized
