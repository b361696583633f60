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
    select * from {{ ref('int_intervals__places') }}
    where is_today
),

-- Births, migration and deaths err apart, so only the two older bands add up in full.
national as (
    select
        measures.*,
        bands.horizon,
        case
            when measures.is_main then bands.deviations[measures.measure]
            else greatest(bands.deviations['all'], sqrt(
                greatest(
                    pow(measures.shares['0-15'] * bands.deviations['0-15'], 2),
                    {{ births_variance('measures', 'bands.horizon') }}
                )
                + pow(measures.shares['16-64'] * bands.deviations['16-64'], 2)
                + pow(
                    measures.shares['65-84'] * bands.deviations['65-84']
                    + measures.shares['85+'] * bands.deviations['85+'], 2
                )
            ))
        end * {{ level_deviations() }} as width
    from {{ ref('int_intervals__measures') }} as measures
    cross join (
        select
            horizon,
            map(list(measure), list(deviation)) as deviations
        from {{ ref('int_intervals__national') }}
        where known_by = (select max(latest.known_by) from {{ ref('national_errors') }} as latest)
        group by horizon
    ) as bands
),

-- Estimates drift most where they are hardest to forecast, as both come of migration.
series as (
    select
        spans.*,
        places.pool,
        places.usual_error,
        measures.* exclude (measures.weights, measures.shares),
        {{ var('interval_census_drift') }} * sqrt(pi() / 2 * spans.years_since_census / 9)
        * coalesce(
            places.usual_error / (
                select nullif(avg(typical.usual_error), 0) from places as typical
                where typical.place_type = 'district' and typical.measure = 'all'
            ),
            1
        ) as drift
    from spans
    inner join places
        on spans.pooled_as = places.place_type and spans.place_code = places.place_code
    inner join {{ ref('int_intervals__measures') }} as measures on places.measure = measures.measure
    where
        measures.provider_code is null
        or (spans.place_type = 'provider' and spans.place_code = measures.provider_code)
    qualify row_number() over (
        partition by spans.place_type, spans.place_code, measures.measure
        order by measures.provider_code nulls last
    ) = 1
),

-- A count settles the nation's doubt up to its year, and a provider's own count the place's too.
ahead as (
    select
        series.*,
        cast(years.year as integer) as year,
        greatest(years.year - greatest(series.jump_off, series.counts_year), 0) as national_horizon,
        if(series.provider_code is null, years.year - series.jump_off, national_horizon) as horizon
    from series
    cross join generate_series(series.jump_off + 1, series.last_year) as years (year)
),

parts as (
    select
        ahead.place_type,
        ahead.place_code,
        ahead.pooled_as,
        ahead.is_demand,
        ahead.provider_code is not null as is_own,
        ahead.measure,
        ahead.year,
        ahead.horizon > tested.horizon as is_extrapolated,
        national.width as national_width,
        if(ahead.is_nation, 0, {{ local_width(
            'ahead.usual_error * tested.multiple * ahead.horizon / tested.horizon', 'ahead',
            'ahead.horizon', 'if(ahead.provider_code is null, ahead.drift, 0)'
        ) }}) as local_width
    from ahead
    inner join {{ ref('int_intervals__multiples') }} as tested
        on
            ahead.pool = tested.pool
            and least(greatest(ahead.horizon, 1), tested.longest_horizon) = tested.horizon
    inner join national
        on
            ahead.measure = national.measure and ahead.national_horizon = national.horizon
            and ahead.provider_code is not distinct from national.provider_code
),

-- Demand is surer than people where it falls on the old, who move less. That must show in the
-- place's own longer errors, and not just in those a year ahead that set its usual error.
records as (
    select
        place_type,
        place_code,
        measure,
        avg(pow(local_error / horizon, 2)) as squared_error,
        squared_error < max(squared_error) filter (where measure = 'all')
            over (partition by place_type, place_code) as is_surer
    from {{ ref('int_intervals__errors') }}
    where horizon % 5 = 0
    group by place_type, place_code, measure
),

borne_out as (
    select
        parts.* replace (greatest(
            parts.local_width,
            if(parts.is_demand and not parts.is_own and not records.is_surer, people.local_width, 0)
        ) as local_width)
    from parts
    left join parts as people
        on
            parts.place_type = people.place_type and parts.place_code = people.place_code
            and parts.year = people.year and people.measure = 'all'
    left join records
        on
            parts.pooled_as = records.place_type and parts.place_code = records.place_code
            and parts.measure = records.measure
)

select
    * exclude (national_width, pooled_as, is_own),
    sqrt(pow(local_width, 2) + pow(national_width, 2)) as half_width
from borne_out
order by place_code
