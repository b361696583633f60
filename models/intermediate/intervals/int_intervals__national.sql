with record as (
    select
        known_by,
        horizon,
        unnest(['all', '0-15', '16-64', '65-84', '85+']) as measure,
        unnest([all_ages, aged_0_15, aged_16_64, aged_65_84, aged_85_plus]) as deviation
    from {{ ref('national_errors') }}
),

ahead as (
    select
        record.known_by,
        record.measure,
        cast(years.horizon as integer) as horizon,
        -- Past the record's longest horizon it grows in proportion.
        record.deviation * years.horizon / record.horizon as deviation
    from generate_series(0, 100) as years (horizon)
    inner join record
        on
            record.horizon
            = least(greatest(years.horizon, 1), (select max(last.horizon) from record as last))
)

select
    ahead.* exclude (ahead.deviation),
    greatest(ahead.deviation, {{ national_floor('measures', 'ahead.horizon') }}) as deviation
from ahead
inner join {{ ref('int_intervals__measures') }} as measures on ahead.measure = measures.measure
