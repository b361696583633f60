with plans as (
    select
        *,
        place || ', row ' || "row" || ': ' as located
    from {{ ref('int_housing__plans') }}
),

unplaced as (
    select
        plans.*,
        areas.area_level = 'district' as is_district,
        districts.area_code is not null as is_updated
    from plans
    anti join {{ ref('int_housing__stock') }} as stock on plans.district_code = stock.area_code
    left join {{ ref('int_geography__areas') }} as areas on plans.district_code = areas.area_code
    left join {{ ref('int_updated__districts') }} as districts
        on plans.district_code = districts.area_code
),

problems as (
    select
        arg_min(located, "row") || 'the name ''' || variant
        || ''' belongs to another variant. Choose another.' as message
    from plans
    where {{ is_a_taken_name('variant') }}
    group by variant
    union all
    select
        'cohort/scenarios: the name ' || min(scenario) || ' belongs to the variant that housing/ '
        || 'gives. Choose another.' as message
    from {{ ref('stg_scenarios') }}
    where lower(scenario) = 'housing_led' and exists (select 1 from {{ ref('int_housing__stock') }})
    union all
    select distinct
        located || case
            when is_updated
                then
                    district_code || ' must be in England, and have two years of dwellings in '
                    || 'housing/, starting no later than its latest estimate.'
            when is_district
                then district_code || ' lacks the variant updated, which needs its estimates/.'
            else area_code || ' is not a district, ward, MSOA or LSOA of the lookups in geography/.'
        end as message
    from unplaced
    union all
    select
        arg_min(plans.located, (dwellings.year, -plans.year, plans.homes))
        || 'by ' || min(dwellings.year) || ' the plan ' || plans.variant
        || ' demolishes more homes than ' || plans.district_code || ' has.' as message
    from {{ ref('int_housing__dwellings') }} as dwellings
    inner join plans
        on
            dwellings.variant = plans.variant and dwellings.area_code = plans.district_code
            and dwellings.year >= plans.year
    where dwellings.dwellings < 0 and plans.homes < 0
    group by plans.variant, plans.district_code
)

{{ refuse('problems') }}
