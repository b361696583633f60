with nations as (
    select
        spans.*,
        countries.country_name
    from {{ ref('int_updated__nations') }} as spans
    inner join {{ ref('countries') }} as countries using (country_code)
)

select
    'updated: ' || nations.country_name || ' is not held to a national projection from '
    || min(forecast.year) || ' to ' || max(forecast.year) || '. Either estimates/ has only some of '
    || 'its districts, or no edition in npp/ starts early enough.' as message
from {{ ref('int_updated__forecast') }} as forecast
inner join nations on {{ country_of('forecast.area_code') }} = nations.country_code
where not forecast.is_controlled
group by nations.country_name
union all
select
    'updated: '
    || nations.country_name
    || ' starts from '
    || nations.jump_off
    || ', as the estimates '
    || 'for '
    || {{ listing('editions.year') }}
    || ' lack some of its districts. Add those.' as message
from {{ ref('int_estimates__editions') }} as editions
inner join nations on editions.country_code = nations.country_code
where editions.year > nations.jump_off
group by nations.country_name, nations.jump_off
union all
select
    'updated: the estimates for ' || country_name || ' end in ' || jump_off || ', before its '
    || 'projections start in '
    || first_year
    || ', so it is the less up to date. Add later estimates.'
        as message
from nations
where jump_off < first_year
