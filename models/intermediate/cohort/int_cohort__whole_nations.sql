with totals as (
    select
        'estimates' as source,
        {{ country_of('area_code') }} as country_code,
        year,
        sum(population) as people
    from {{ ref('int_estimates__people') }}
    group by all
    union all
    select
        'snpp' as source,
        {{ country_of('area_code') }} as country_code,
        max(year) as year,
        sum(population) as people
    from {{ ref('int_snpp__district_sizes') }}
    where is_projected
    group by all
    union all
    select
        'lookups' as source,
        members.place_code as country_code,
        max(sizes.year) as year,
        -- With a district of unknown size there is nothing to judge by.
        case when count(sizes.population) = count(*) then sum(sizes.population) end as people
    from {{ ref('int_geography__members') }} as members
    left join {{ ref('int_snpp__district_sizes') }} as sizes on members.area_code = sizes.area_code
    where members.area_level = 'country' and not members.is_users
    group by all
),

national as (
    select
        country_code,
        year,
        sum(people) as people
    from {{ ref('int_cohort__principal') }}
    where measure = 'population'
    group by all
)

select
    totals.source,
    totals.country_code,
    totals.year,
    -- ONS's own totals differ: by half a per cent in revisions, and up to one for each year apart.
    coalesce(
        totals.people >= {{ var('updated_whole_nation_share') }} * national.people
        * (0.995 - 0.01 * abs(totals.year - national.year)),
        true
    ) as is_whole
from totals
left join national on totals.country_code = national.country_code
qualify row_number() over (
    partition by totals.source, totals.country_code, totals.year
    order by abs(totals.year - national.year)
) = 1
