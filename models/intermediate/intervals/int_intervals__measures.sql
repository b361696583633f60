with aged as (
    select
        {{ by_cell('cast(age = 0 as double)') }} as infants,
        {{ by_cell('cast(age >= 20 as double)') }} as adults
    from {{ sexes_and_ages() }}
),

curves as (
    select
        curves.measure,
        curves.provider_code,
        curves.kind = 'activity' as is_demand,
        curves.counts_year,
        coalesce(bands.is_main, false) as is_main,
        -- The estimates can check these, so they have ranges from past origins too.
        curves.kind in ('people', 'births') as is_scored,
        bands.youngest,
        bands.oldest,
        curves.component = 'births' as is_births,
        case
            -- The backtest has no births, so infants stand in for them.
            when is_births then (select aged.infants from aged)
            -- Nor has it households, which go with adults.
            when curves.component = 'households' then (select aged.adults from aged)
            else curves.weights
        end as by_age
    from {{ ref('int_measures__curves') }} as curves
    left join
        {{ ref('age_bands') }} as bands
        on curves.measure = bands.age_band and curves.kind = 'people'
),

shares as (
    select
        curves.measure,
        curves.provider_code,
        bands.age_band,
        coalesce(
            sum(people.people[cells.cell] * curves.by_age[cells.cell])
            / nullif(any_value(list_inner_product(people.people, curves.by_age)), 0),
            0
        ) as share
    from curves
    cross join {{ ref('int_intervals__people') }} as people
    cross join {{ sexes_and_ages() }} as cells
    inner join {{ ref('age_bands') }} as bands on cells.age between bands.youngest and bands.oldest
    where bands.is_main
    group by all
),

by_band as (
    select
        measure,
        provider_code,
        map(list(age_band), list(share)) as shares
    from shares
    group by all
)

select
    curves.* exclude (curves.by_age, curves.youngest, curves.oldest),
    -- Few of the oldest group are past 94.
    {{ by_backtest_group('curves.by_age', 94, is_fine=true) }} as weights,
    by_band.shares,
    if(curves.measure = 'all', 0, by_band.shares['0-15']) as of_children,
    least(coalesce(curves.youngest, 0), 15) as youngest_child,
    if(curves.is_births, 0, least(curves.oldest, 15)) as oldest_child
from curves
inner join by_band
    on
        curves.measure = by_band.measure
        and curves.provider_code is not distinct from by_band.provider_code
