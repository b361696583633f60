with years as (
    select
        provider_code,
        measure,
        year,
        avg(value) as value,
        string_agg(cast(value as integer), ', ' order by ended) as quarters,
        max(value) >= 50 and min(value) < max(value) / 2 as has_odd_quarter
    from {{ ref('int_hospital__periods') }}
    group by all
    -- No beds at all, in one quarter of a year that has some, is a return that was not made.
    having
        bool_and(is_whole) and count(*) = if(measure like '%beds%', 4, 1)
        and (min(value) > 0 or max(value) < 1)
),

-- A trust that was divided cannot be shared among its successors.
divided as (
    select
        provider_code as divided_code,
        unnest(successors) as provider_code
    from {{ ref('int_provider__successors') }}
    where len(successors) > 1
),

lacking as (
    select
        divided.provider_code,
        years.measure,
        years.year,
        {{ listing('divided.divided_code') }} as codes
    from divided
    inner join years on divided.divided_code = years.provider_code
    group by all
),

catchments as (
    select distinct provider_code from {{ ref('int_catchment__placed') }}
)

select
    coalesce(catchments.provider_code, years.provider_code) as provider_code,
    years.measure,
    years.year,
    years.value,
    case
        when lacking.codes is not null
            then
                'It leaves out the part of '
                || lacking.codes
                || ' that the trust has since taken in.'
        when {{ is_pandemic('years.year') }} then 'It is a year of the pandemic.'
        when years.has_odd_quarter
            then 'One of its quarters is under half of another: ' || years.quarters || '.'
    end as caveat
from years
left join lacking using (provider_code, measure, year)
left join catchments on years.provider_code = upper(catchments.provider_code)
