with record as (
    select
        known_by,
        horizon,
        unnest(['all', '0-15', '16-64', '65-84', '85+', 'births']) as measure,
        unnest([all_ages, aged_0_15, aged_16_64, aged_65_84, aged_85_plus, births]) as deviation
    from {{ ref('national_errors') }}
),

-- Before ONS's editions a forecast had the trend alone, and ONS's record does not speak for it.
vantages as (
    select distinct
        places.known_by,
        places.is_today,
        (
            select max(record.known_by) from record
            where places.is_today or (
                record.known_by <= places.known_by and places.known_by >= (
                    select min(editions.base_year)
                    from {{ ref('int_cohort__editions') }} as editions
                )
            )
        ) as record_year
    from {{ ref('int_intervals__places') }} as places
),

trend_errors as (
    select
        vantages.known_by,
        errors.measure,
        sqrt(avg(pow(errors.error - errors.local_error, 2))) as deviation
    from {{ ref('int_intervals__errors') }} as errors
    inner join vantages on errors.origin < vantages.known_by
    where errors.horizon = 1 and errors.place_type = 'district' and errors.is_scored
    group by all
),

ahead as (
    select
        vantages.known_by,
        measures.measure,
        cast(years.horizon as integer) as horizon,
        -- Past the record's longest horizon it grows in proportion.
        record.deviation * years.horizon / record.horizon as of_record,
        trend_errors.deviation * years.horizon as of_trend,
        sqrt(
            pow(years.horizon * if(
                measures.measure = '85+',
                {{ var('interval_national_shock_85_plus') }},
                {{ var('interval_national_shock') }}
            ), 2)
            + {{ births_variance('measures', 'years.horizon', var('interval_births_shock')) }}
        ) as at_least
    from vantages
    cross join {{ ref('int_intervals__measures') }} as measures
    cross join generate_series(0, 100) as years (horizon)
    left join trend_errors
        on vantages.known_by = trend_errors.known_by and measures.measure = trend_errors.measure
    left join record
        on
            vantages.record_year = record.known_by and measures.measure = record.measure
            and record.horizon
            = least(greatest(years.horizon, 1), (select max(last.horizon) from record as last))
    where measures.is_main or measures.measure = 'births'
)

select
    known_by,
    horizon,
    map(list(measure), list(greatest(coalesce(of_record, (of_trend + at_least) / 2), at_least)))
        as deviations
from ahead
group by all
