with made as (
    select * from {{ ref('int_small_areas__members') }}
),

shares as (
    select * replace (replace(place_type, 'served', 'provider') as place_type)
    from {{ ref('int_places__shares') }}
    where
        place_type <> 'provider'
        and not (place_type = 'area' and place_code in (select made.place_code from made))
),

districts as (
    select
        *,
        list_sum(people) as district_population
    from {{ ref('int_projection__district_base') }}
    where
        component = 'population' and base_variant = coalesce(
            (select min('updated') from {{ ref('int_updated__nations') }}),
            (select chosen.variant from {{ ref('int_snpp__baseline') }} as chosen)
        )
)

select
    districts.base_variant as variant,
    shares.place_type,
    shares.place_code,
    shares.area_code as district_code,
    districts.year,
    coalesce(
        list_inner_product(shares.cell_shares, districts.people),
        shares.share * districts.district_population
    ) as population,
    districts.district_population
from districts
inner join shares on districts.area_code = shares.area_code
union all
select
    districts.base_variant as variant,
    'area' as place_type,
    made.place_code,
    made.district_code,
    districts.year,
    sum(made.share * if(
        own.area_code is null,
        districts.district_population,
        list_sum({{ small_area_people('districts.people', 'own.shares', 'ahead.steps') }})
    )) as population,
    districts.district_population
from made
inner join districts on made.district_code = districts.area_code
left join {{ small_area_bases() }} as own on made.area_code = own.area_code
left join {{ ref('int_small_areas__steps') }} as ahead
    on {{ steps_to('districts.year', 'ahead', 'own') }}
group by all
order by 3
