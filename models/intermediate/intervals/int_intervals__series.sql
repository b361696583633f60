with spans as (
    select
        members.place_type,
        members.place_code,
        -- A unitary authority, as its own county, has the district's errors.
        if(
            members.place_type = 'area' and bool_and(members.place_code = members.area_code),
            'district',
            members.place_type
        ) as pooled_as,
        min(districts.jump_off) as jump_off,
        min(districts.last_year) as last_year,
        max(greatest((districts.jump_off - countries.census_year + 100) % 10, 1))
            as years_since_census,
        bool_and(members.place_code = countries.country_code) as is_nation
    from {{ ref('int_places__shares') }} as members
    inner join {{ ref('int_updated__districts') }} as districts
        on members.area_code = districts.area_code
    inner join {{ ref('countries') }} as countries
        on districts.country_code = countries.country_code
    group by members.place_type, members.place_code
),

places as (
    select
        *,
        max(size) filter (where measure = 'all')
            over (partition by known_by, place_type, place_code) as population,
        avg(usual_error) filter (where place_type = 'district' and measure = 'all')
            over (partition by known_by) as typical_error
    from {{ ref('int_intervals__places') }}
)

select
    spans.place_type,
    spans.place_code,
    spans.pooled_as,
    spans.is_nation,
    places.is_today,
    places.known_by,
    if(places.is_today, spans.jump_off, places.known_by) as origin,
    if(places.is_today, spans.last_year, spans.jump_off) as last_year,
    places.size_class,
    places.population,
    places.pool,
    places.usual_error,
    measures.* exclude (measures.weights, measures.shares),
    if(
        measures.is_births,
        0,
        {{ var('interval_moving_shock_children') }} * measures.shares['0-15']
        + {{ var('interval_moving_shock_adults') }} * measures.shares['16-64']
    ) as moving_shock,
    case
        -- Past origins are scored on estimates that have been rebased, and births are registered.
        when not places.is_today or measures.is_births or measures.provider_code is not null then 0
        -- Estimates drift most where they are hardest to forecast, as both come of migration.
        else
            {{ var('interval_census_drift') }} * sqrt(pi() / 2 * spans.years_since_census / 9)
            * coalesce(places.usual_error / nullif(places.typical_error, 0), 1)
    end as drift
from spans
inner join places on spans.pooled_as = places.place_type and spans.place_code = places.place_code
inner join {{ ref('int_intervals__measures') }} as measures on places.measure = measures.measure
where
    (places.is_today or (places.known_by < spans.jump_off and spans.pooled_as = spans.place_type))
    and (
        measures.provider_code is null
        or (
            spans.place_type in ('provider', 'served') and spans.place_code = measures.provider_code
        )
    )
qualify row_number() over (
    partition by spans.place_type, spans.place_code, places.known_by, measures.measure
    order by measures.provider_code nulls last
) = 1
