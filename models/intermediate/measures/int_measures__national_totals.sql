with every_place as (
    select
        people.variant,
        people.place_type,
        people.place_code,
        weights.measure,
        weights.kind,
        weights.activity_type,
        component,
        year,
        people.district_code,
        people.population,
        people.is_index,
        {{ weighted_sums('people', 'weights') }}
    from {{ ref('int_measures__people') }} as people
    inner join {{ ref('int_measures__weights') }} as weights
        using (life_table_variant, component, year)
    where people.is_english or weights.kind <> 'activity'
),

sums as (
    select every_place.* from every_place
    {{ as_a_large_view() }}
    anti join {{ ref('int_measures__curves') }} as own
        on
            every_place.place_type in ('provider', 'served')
            and every_place.place_code = own.provider_code and every_place.measure = own.measure
)

select
    sums.* replace (
        sums.unadjusted * case
            when sums.measure <> 'homes_needed' then 1
            else coalesce(changed.homes_a_household, homes.homes_a_household)
        end as unadjusted
    )
from sums
-- A small area has its district's dwellings for each household.
left join {{ ref('int_measures__homes') }} as homes
    on
        replace(sums.place_type, 'small_area', 'district') = homes.place_type
        and coalesce(sums.district_code, sums.place_code) = homes.place_code
        and sums.year = homes.year
left join {{ ref('int_measures__changed_homes') }} as changed
    on
        sums.variant = changed.variant and sums.place_type = changed.place_type
        and sums.place_code = changed.place_code and sums.year = changed.year
where sums.measure <> 'homes_needed' or homes.homes_a_household is not null
