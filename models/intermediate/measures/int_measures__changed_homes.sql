with districts as (
    select
        housed.variant,
        housed.place_code as area_code,
        housed.year,
        usual.homes_a_household,
        list_sum(housed.people) - usual.households as extra_households
    from {{ ref('int_places__housing') }} as housed
    inner join {{ ref('int_measures__homes') }} as usual using (place_type, place_code, year)
    where housed.place_type = 'district' and housed.component = 'households'
)

select
    districts.variant,
    place_type,
    place_code,
    year,
    (
        usual.households * usual.homes_a_household
        + sum(shares.share * districts.extra_households * districts.homes_a_household)
    ) / (usual.households + sum(shares.share * districts.extra_households)) as homes_a_household
from districts
inner join {{ ref('int_places__shares') }} as shares using (area_code)
inner join {{ ref('int_measures__homes') }} as usual using (place_type, place_code, year)
where place_type <> 'district'
group by districts.variant, place_type, place_code, year, usual.households, usual.homes_a_household
