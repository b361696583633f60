{% set years = var('backtest_min_years') | int + var('interval_min_origins') | int + 1 %}

with served as (
    select distinct {{ country_of('place_code') }} as country_code
    from {{ ref('int_intervals__widths') }}
    where place_type = 'district' and is_today
)

select
    'estimates/: too little history for ranges in ' || {{ listing('countries.country_name') }}
    || '. They need {{ years }} years in a row, best from one series such as ONS''s table MYEB1. '
    || 'Add earlier years.' as message
from {{ ref('int_updated__nations') }} as nations
inner join {{ ref('countries') }} as countries on nations.country_code = countries.country_code
anti join served on nations.country_code = served.country_code
having count(*) > 0
