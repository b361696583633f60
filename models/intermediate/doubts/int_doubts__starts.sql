with bases as (
    select * from {{ ref('int_hospital__bases') }}
),

latest as (
    select
        measure,
        max(year) as year
    from {{ ref('int_hospital__published') }}
    where provider_code is null
    group by measure
)

select
    bases.provider_code,
    bases.measure,
    bases.base_year as year,
    years.kind,
    years.finding,
    years.remedy
from bases
inner join {{ ref('int_doubts__years') }} as years
    on bases.provider_code = years.provider_code and bases.follows = years.measure
where years.year >= bases.base_year
union all
select years.* from {{ ref('int_doubts__years') }} as years
semi join bases
    on
        years.provider_code = bases.provider_code and years.year = bases.base_year
        and bases.measure = 'beds_needed'
where years.measure = 'beds_open' and years.kind = 'odd_quarter'
union all
select
    bases.provider_code,
    bases.measure,
    bases.base_year as year,
    'old_start' as kind,
    'Its figures for ' || {{ financial_year('latest.year') }}
    || ' lack a quarter or a predecessor, so the forecast starts from an older year.' as finding,
    {{ give_own_counts('for a later year') }} as remedy
from bases
inner join latest on bases.follows = latest.measure and bases.base_year < latest.year
anti join {{ ref('int_hospital__history') }} as history
    on
        bases.provider_code = history.provider_code and bases.follows = history.measure
        and latest.year = history.year
union all
select
    provider_code,
    measure,
    base_year as year,
    'lost_trust' as kind,
    'It leaves out ' || closed_code || ', which closed on ' || strftime(closed_on, '%-d %B %Y')
    || ' with no successor on file, and may now be part of this trust. That had '
    || {{ with_commas('value') }} || '.' as finding,
    'Name its successor in catchments/mergers.csv.' as remedy
from {{ ref('int_doubts__lost_trusts') }}
union all
select distinct
    places.place_code as provider_code,
    'beds_needed' as measure,
    cast(null as integer) as year,
    'no_whole_year' as kind,
    'No year on file has all four quarters of its beds, so they are not forecast.' as finding,
    'Add the missing quarters to hospitals/.' as remedy
from {{ ref('int_places__directory') }} as places
semi join {{ ref('int_hospital__periods') }} as periods
    on upper(places.place_code) = periods.provider_code and periods.measure = 'beds_occupied'
anti join {{ ref('int_hospital__history') }} as history
    on places.place_code = history.provider_code and history.measure = 'beds_occupied'
where places.place_type = 'provider'
