with households as (
    select
        area_code,
        year,
        arg_max(list_sum(people), (base_variant = 'updated', base_variant)) as households
    from {{ ref('int_projection__district_base') }}
    where component = 'households'
    group by all
),

districts as (
    select
        area_code,
        stock.dwellings / households.households as homes_a_household
    from {{ ref('int_housing__stock') }} as stock
    inner join households using (area_code, year)
    where year = stock.jump_off
),

shares as (
    select
        *,
        count(*) over (partition by place_type, place_code) as districts
    from {{ ref('int_places__shares') }}
)

select
    shares.place_type,
    shares.place_code,
    households.year,
    sum(shares.share * households.households) as households,
    weighted_avg(districts.homes_a_household, shares.share * households.households)
        as homes_a_household
from shares
inner join districts using (area_code)
inner join households using (area_code)
group by all
having count(*) = max(shares.districts)
