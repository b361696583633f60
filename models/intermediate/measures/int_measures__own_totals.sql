with own_curves as (
    select * from {{ ref('int_measures__curves') }}
    -- A null literal, where no provider has its own, lets DuckDB skip all of this view.
    where provider_code >= {{ least_of('int_measures__curves', 'provider_code') }}
),

sums as (
    select
        people.variant,
        people.place_type,
        people.place_code,
        weights.measure,
        weights.kind,
        weights.activity_type,
        component,
        year,
        people.district_code,
        people.population,
        weights.counts_year,
        weights.count,
        {{ weighted_sums('people', 'weights') }}
    from ({{ weights_by_year('own_curves') }}) as weights
    inner join {{ ref('int_measures__people') }} as people
        using (life_table_variant, component, year)
    where people.place_type in ('provider', 'served') and people.place_code = weights.provider_code
),

-- A provider's rates fit the baseline's catchment, so each variant is scaled to give its count.
scaled as (
    select
        *,
        coalesce(
            count / nullif(
                arg_min(unadjusted, abs(year - counts_year))
                filter (where year = counts_year or activity_type is null)
                    over (
                        partition by variant, place_type, place_code, measure, kind, activity_type
                    ),
                0
            ),
            1
        ) as scale
    from sums
)

select
    * exclude (counts_year, count, scale, unadjusted, at_low_h, at_median_h, at_high_h),
    false as is_index,
    scale * unadjusted as unadjusted,
    scale * at_low_h as at_low_h,
    scale * at_median_h as at_median_h,
    scale * at_high_h as at_high_h
from scaled
