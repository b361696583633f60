with members as (
    select * from {{ ref('int_places__shares') }}
),

spans as (
    select
        members.place_type,
        members.place_code,
        -- A unitary authority, as its own county, has the district's errors.
        if(
            members.place_type = 'area' and bool_and(members.place_code = members.area_code),
            'district',
            members.place_type
        )
            as pooled_as,
        min(districts.jump_off) as jump_off,
        min(districts.last_year) as last_year,
        max(greatest((districts.jump_off - countries.census_year + 100) % 10, 1))
            as years_since_census
    from members
    inner join {{ ref('int_updated__districts') }} as districts
        on members.area_code = districts.area_code
    inner join {{ ref('countries') }} as countries
        on districts.country_code = countries.country_code
    group by members.place_type, members.place_code
),

places as (
    select * from {{ ref('int_intervals__places') }}
    where is_today
),

-- Estimates drift most where they are hardest to forecast, as both come of migration.
drifting as (
    select
        spans.*,
        places.known_by,
        places.is_demand,
        places.measure,
        places.size_class,
        places.usual_error,
        {{ var('interval_census_drift') }} * sqrt(pi() / 2 * spans.years_since_census / 9)
        * coalesce(
            places.usual_error / (
                select nullif(avg(typical.usual_error), 0) from places as typical
                where
                    typical.place_type = 'district'
                    and not typical.is_demand
                    and typical.measure = 'all'
            ),
            1
        ) as drift
    from spans
    inner join places
        on spans.pooled_as = places.place_type and spans.place_code = places.place_code
),

ahead as (
    select
        *,
        cast(unnest(generate_series(1, last_year - jump_off)) as integer) as horizon
    from drifting
)

select
    ahead.place_type,
    ahead.place_code,
    ahead.is_demand,
    ahead.measure,
    ahead.jump_off + ahead.horizon as year,
    ahead.horizon > tested.horizon as is_extrapolated,
    {{ half_width(
        'ahead.usual_error * tested.multiple * ahead.horizon / tested.horizon',
        "if(ahead.is_demand, '', ahead.measure)", 'ahead.horizon', 'ahead.drift'
    ) }} as half_width
from ahead
inner join {{ ref('int_intervals__multiples') }} as tested
    on
        ahead.known_by = tested.known_by and ahead.pooled_as = tested.place_type
        and ahead.is_demand = tested.is_demand and ahead.measure = tested.measure
        and ahead.size_class = tested.size_class
        and least(ahead.horizon, tested.longest_horizon) = tested.horizon
