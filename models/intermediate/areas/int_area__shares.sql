-- depends_on: {{ ref('int_area__checks') }}
with members as (
    select * from {{ ref('int_geography__members') }}
    where is_users or area_level <> 'itl2'
),

-- Lookups that were cut down to a few districts would pass them off as the nation.
cut_down as (
    select country_code as place_code
    from {{ ref('int_cohort__whole_nations') }}
    where source = 'lookups' and not is_whole
),

made as (
    select
        place_code,
        district_code as area_code,
        least(sum(share_of_district), 1) as share
    from {{ ref('int_small_areas__members') }}
    group by all
)

select
    members.place_code,
    members.area_code,
    coalesce(members.share, made.share) as share,
    members.area_level,
    members.is_users
from members
left join made on members.place_code = made.place_code and members.area_code = made.area_code
anti join cut_down on members.place_code = cut_down.place_code
