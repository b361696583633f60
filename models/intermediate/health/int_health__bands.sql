{% set curve = ['activity_type', 'provider_code', 'year'] %}
{% set keys = curve + ['sex', 'age_from', 'age_to'] %}

with counts as (
    select * from {{ ref('int_health__counts') }}
    where is_used and is_placed
),

with_sex as (
    {{ spread_unknown(
        'counts', keys, 'count', ['sex'], "sex = 'unknown'",
        [curve + ['age_from'], curve, ['activity_type']]
    ) }}
),

with_age as (
    {{ spread_unknown(
        'with_sex', keys, 'count', ['age_from', 'age_to'], 'age_from = -1',
        [curve + ['sex'], curve, ['activity_type']]
    ) }}
),

-- Age 100 is 100 and over, so the bands above it join the one that holds it.
closed as (
    select
        * exclude (age_from, age_to),
        least(age_to, 100) as age_to,
        case
            when age_from <= 100 then age_from
            else least(100, min(age_from) filter (where age_to >= 100) over by_curve)
        end as age_from
    from with_age
    window by_curve as (partition by {{ curve | join(', ') }}, sex)
)

select
    {{ keys | join(', ') }},
    sum(count) as count
from closed
group by all
