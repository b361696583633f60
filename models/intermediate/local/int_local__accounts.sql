with base as (
    select * from {{ ref('int_projection__district_base') }}
    where base_variant = 'updated'
)

select
    changes.*,
    starts.people as start_people,
    ends.people as end_people,
    births.people as births,
    deaths.people as deaths,
    migrants.shares as migrant_shares
from {{ ref('int_local__changes') }} as changes
inner join base as ends
    on
        changes.area_code = ends.area_code and changes.year = ends.year
        and ends.component = 'population'
inner join base as starts
    on
        changes.area_code = starts.area_code and changes.year = starts.year + 1
        and starts.component = 'population'
inner join base as births
    on
        changes.area_code = births.area_code and changes.year = births.year
        and births.component = 'births'
inner join {{ ref('int_vital__deaths') }} as deaths
    on changes.area_code = deaths.area_code and changes.year = deaths.year
inner join {{ ref('int_local__migrants') }} as migrants on changes.area_code = migrants.area_code
