-- depends_on: {{ ref('int_area__checks') }}
with members as (
    select * from {{ ref('int_geography__members') }}
    where is_users or area_level <> 'itl2'
),

national as (
    select
        country_code,
        sum(people) as people
    from {{ ref('int_cohort__principal') }}
    where measure = 'population' and year = base_year
    group by country_code, year
),

-- Lookups that were cut down to a few districts would pass them off as the nation.
cut_down as (
    select members.place_code
    from members
    left join {{ ref('int_projection__district_sizes') }} as sizes
        on members.area_code = sizes.area_code
    group by members.place_code
    having
        count(sizes.population) = count(*)
        and sum(sizes.population) < {{ var('updated_whole_nation_share') }} * (
            select min(national.people) from national
            where national.country_code = members.place_code
        )
)

select
    members.place_code,
    members.area_code,
    members.share,
    members.area_level,
    members.is_users
from members
anti join cut_down on members.place_code = cut_down.place_code
