-- Young adults are where a projection's migration goes most astray, and they have the births.
with young_adults as (
    select
        people.area_code,
        people.year,
        people.base_variant,
        {{ people_aged('people.people', 25, 39) }} as people
    from {{ ref('int_projection__district_people') }} as people
    semi join {{ ref('int_updated__districts') }} as districts
        on people.area_code = districts.area_code and people.year = districts.jump_off
    where people.component = 'population'
),

births as (
    select
        ours.area_code,
        ours.year,
        list_sum(ours.people) as births,
        registered.annual_births as registered
    from {{ ref('int_projection__district_people') }} as ours
    inner join {{ ref('int_births__nowcast') }} as registered
        on ours.area_code = registered.area_code and make_date(ours.year, 7, 1) = registered.date
    where ours.base_variant = 'updated' and ours.component = 'births' and registered.type = 'actual'
    qualify ours.year > max(ours.year) over (partition by ours.area_code) - 3
),

found as (
    select
        area_code,
        'outdated_projection' as kind,
        'ONS''s district projection, which guides the forecast, has '
        || {{ with_commas('guide.people') }} || ' people aged 25 to 39 in ' || year
        || ', but the estimates have ' || {{ with_commas('estimated.people') }}
        || '. So its migration may not fit, and young adults and births may be forecast too '
        || if(guide.people < estimated.people, 'low.', 'high.') as finding,
        'Put a newer edition in snpp/, or try other migration in cohort/local_scenarios.csv.'
            as remedy
    from young_adults as estimated
    inner join young_adults as guide using (area_code, year)
    inner join {{ ref('int_snpp__baseline') }} as chosen
        on guide.base_variant = chosen.published_variant
    where
        estimated.base_variant = 'updated'
        and {{ far_apart('estimated.people', 'guide.people', 1.2, 500) }}
    union all by name
    select
        area_code,
        'births' as measure,
        'registered_births' as kind,
        'Its births are worked out from the estimates of babies, which gives '
        || {{ with_commas('avg(births)') }} || ' a year up to ' || max(year) || ', where '
        || {{ with_commas('avg(registered)') }} || ' were registered.' as finding,
        'Apply the forecast''s growth to the births in births_nowcast.' as remedy
    from births
    group by area_code
    having {{ far_apart('avg(births)', 'avg(registered)', 1.05, 50) }}
    union all by name
    select
        homes.place_code as area_code,
        unnest(['households', 'homes_needed']) as measure,
        'too_few_homes' as kind,
        'It is given ' || {{ with_commas('homes.households') }} || ' households in ' || homes.year
        || ', but had only ' || {{ with_commas('stock.dwellings') }}
        || ' dwellings. Its households are probably larger than the rates assume.' as finding,
        'Add ONS''s newest household projections to housing/.' as remedy
    from {{ ref('int_measures__homes') }} as homes
    inner join {{ ref('int_housing__stock') }} as stock
        on homes.place_code = stock.area_code and homes.year = stock.year
    where
        homes.place_type = 'district' and stock.year = stock.jump_off
        and homes.households > stock.dwellings
)

select
    'district' as place_type,
    area_code as place_code,
    * exclude (area_code)
from found
