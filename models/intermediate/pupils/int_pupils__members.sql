with areas as (
    select
        areas.area_code,
        areas.level,
        shares.area_code as district_code
    from {{ ref('int_pupils__areas') }} as areas
    inner join {{ ref('int_places__shares') }} as shares
        on areas.place_type = shares.place_type and areas.area_code = shares.place_code
),

members as (
    select distinct
        larger.area_code as larger_code,
        -- A district whose county is in no lookup stands for it, so the sum is seen to be short.
        coalesce(authorities.area_code, larger.district_code) as area_code
    from areas as larger
    left join areas as authorities
        on larger.district_code = authorities.district_code and authorities.level = 'authority'
    where larger.level in ('region', 'country')
)

select
    *,
    -- The City of London has no secondary school, and some files have no row to say so.
    area_code <> 'E09000001' as is_needed,
    count(*) filter (where is_needed) over (partition by larger_code) as needed
from members
