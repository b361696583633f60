with editions as (
    select
        editions.*,
        -- Each census rebases the estimates, so a change across one is mostly revision.
        cast(editions.last_year >= 2011 as integer)
        + cast(editions.last_year >= countries.census_year as integer) as censuses_known
    from {{ ref('int_estimates__editions') }} as editions
    inner join {{ ref('countries') }} as countries on editions.country_code = countries.country_code
),

changes as (
    select
        ends.area_code,
        ends.year,
        starts.source as start_source,
        ends.source as end_source
    from editions as ends
    inner join editions as starts
        on
            ends.area_code = starts.area_code and ends.year = starts.year + 1
            and ends.censuses_known = starts.censuses_known
    qualify row_number() over (
        partition by ends.area_code, ends.year
        order by starts.source <> ends.source, ends.precedence, starts.precedence
    ) = 1
)

select
    editions.country_code,
    editions.area_code,
    editions.year,
    editions.source,
    changes.start_source,
    changes.end_source
from editions
left join changes on editions.area_code = changes.area_code and editions.year = changes.year
where editions.is_used
