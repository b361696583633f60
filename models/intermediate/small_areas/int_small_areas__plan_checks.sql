with demolitions as (
    select
        plans.*,
        sum(plans.homes) over (partition by plans.variant, plans.area_code order by plans.year)
            as net_homes,
        -- Dwellings are not counted below the district, so the benefit of the doubt is given.
        greatest(own.population, stock.dwellings * own.share) as most_homes
    from {{ small_area_bases() }} as own
    inner join {{ ref('int_housing__plans') }} as plans on own.area_code = plans.area_code
    inner join {{ ref('int_housing__stock') }} as stock
        on plans.district_code = stock.area_code and plans.year = stock.year
    where plans.is_used
),

problems as (
    select
        min(place) || ', row ' || arg_min("row", (year, homes)) || ': by ' || min(year)
        || ' the plan ' || variant || ' demolishes more homes than ' || area_code || ' can have.'
            as message
    from demolitions
    where net_homes + most_homes < 0
    group by variant, area_code
)

{{ refuse('problems') }}
