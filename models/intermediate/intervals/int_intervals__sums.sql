{% set keys = ['origin', 'year'] %}
{% set cell = ['sex', 'age_from'] %}

with districts as not materialized (
    select * from {{ ref('int_updated__backtest') }}
    where method = 'updated' and has_trend
),

extents as (
    select
        area_code,
        origin,
        year
    from districts
    where sex = 'female' and age_from = 0
),

area_shares as (
    select * from {{ ref('int_area__shares') }}
    where place_code <> area_code
),

age_groups as (
    select
        sex,
        age,
        {{ backtest_age_group('age') }} as age_from,
        count(*) over (partition by sex, age_from) as ages
    from {{ sexes_and_ages() }}
),

provider_shares as (
    select
        shares.provider_code as place_code,
        shares.area_code,
        shares.sex,
        age_groups.age_from,
        sum(shares.share / age_groups.ages) as share
    from {{ ref('int_catchment__shares_by_age') }} as shares
    inner join age_groups using (sex, age)
    group by all
),

sums as (
    select
        'district' as place_type,
        area_code as place_code,
        * exclude (area_code)
    from districts
    {% for place_type, by in [('area', []), ('provider', cell)] %}
        union all by name
        select
            '{{ place_type }}' as place_type,
            *
        from ({{ sum_districts(
            'districts', place_type ~ '_shares', 'place_code', ['forecast', 'actual'], cell, 'extents', keys, by
        ) }})
    {% endfor %}
)

-- Each list runs through the female age groups and then the male.
select
    place_type,
    place_code,
    origin,
    year,
    list_select(list(forecast), list_grade_up(list(age_from + if(sex = 'male', 100, 0))))
        as forecasts,
    list_select(list(actual), list_grade_up(list(age_from + if(sex = 'male', 100, 0)))) as actuals
from sums
group by all
