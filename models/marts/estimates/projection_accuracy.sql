{% set bands = {'total': 'true', '0-4': 'age_from = 0', '85+': 'age_from >= 85'} %}

with backtests as (
    select * exclude (has_trend) from {{ ref('int_updated__backtest') }}
    union all by name
    select * from {{ ref('int_housing__backtest') }}
),

groups as (
    select
        method,
        origin,
        year,
        area_code,
        sex,
        age_from // 5 * 5 as age_from,
        sum(forecast) as forecast,
        sum(actual) as actual
    from backtests
    where not list_contains({{ text_list(var('backtest_excludes')) }}, area_code)
    group by method, origin, year, area_code, sex, age_from // 5 * 5
),

districts as (
    select
        method,
        origin,
        year,
        area_code,
        sum(forecast) / sum(sum(forecast)) over nation
        / nullif(sum(actual) / sum(sum(actual)) over nation, 0) as share_ratio,
        [
            {
                'measure': 'age_sex',
                'errors': sum(abs(forecast / nullif(actual, 0) - 1)),
                'forecasts': count(nullif(actual, 0))
            },
            {% for measure, ages in bands.items() %}
                {% set actual = 'nullif(sum(actual) filter (where ' ~ ages ~ '), 0)' %}
                {
                    'measure': '{{ measure }}',
                    'errors': abs(sum(forecast) filter (where {{ ages }}) / {{ actual }} - 1),
                    'forecasts': cast({{ actual }} is not null as bigint)
                }{{ ',' if not loop.last }}
            {% endfor %}
        ] as measures
    from groups
    group by method, origin, year, area_code
    window nation as (partition by method, origin, year, {{ country_of('area_code') }})
),

housed as (
    select distinct origin from {{ ref('int_housing__backtest') }}
),

scores as (
    select
        method,
        {{ country_of('area_code') }} as country_code,
        origin,
        year - origin as horizon_years,
        unnest(list_append(measures, {
            'measure': 'share_of_nation',
            'errors': abs(share_ratio - 1),
            -- Homes only move people about, so this is the fair test of them.
            'forecasts': cast(
                share_ratio is not null
                and origin in (select housed.origin from housed)
                as bigint
            )
        })) as score
    from districts
)

select
    method,
    country_code,
    score['measure'] as measure,
    origin,
    horizon_years,
    100 * sum(score['errors']) / sum(score['forecasts']) as mape,
    cast(sum(score['forecasts']) as bigint) as forecasts
from scores
where score['forecasts'] > 0
group by all
order by all
