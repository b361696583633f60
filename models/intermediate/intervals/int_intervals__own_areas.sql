with districts as (
    select
        people.area_code as district_code,
        sum(people.population) as population
    from {{ ref('int_updated__population') }} as people
    semi join {{ ref('int_updated__districts') }} as starts
        on people.area_code = starts.area_code and people.year = starts.jump_off
    group by all
)

select
    members.place_code,
    -- An MSOA is about five LSOAs.
    if(bool_and(small.level = 'lsoa') and count(small.level) < 5, 'lsoa', 'msoa') as level,
    min(small.estimate_year) as estimate_year,
    sum(if(small.level is null, 0, members.share_of_district * districts.population))
    / nullif(sum(members.share_of_district * districts.population), 0) as small_share
from {{ ref('int_small_areas__members') }} as members
left join districts on members.district_code = districts.district_code
left join {{ ref('int_places__directory') }} as small
    on members.area_code = small.place_code and small.place_type = 'small_area'
group by members.place_code
