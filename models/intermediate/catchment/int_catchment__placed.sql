{% set keys = ['provider_code', 'area_code', 'sex', 'age_from', 'age_to'] %}
{% set levels = [['provider_code', 'area_code'], ['provider_code'], []] %}

with placed as (
    select
        activity.provider_code,
        origins.area_code,
        activity.sex,
        activity.age_from,
        activity.age_to,
        activity.activity * origins.share as activity
    from ({{ follow_mergers(ref('stg_activity'), 'activity') }}) as activity
    inner join {{ ref('int_catchment__origins') }} as origins
        on activity.area_code = origins.given_code
),

with_sex as (
    {{ spread_unknown(
        'placed', keys, 'activity', ['sex'], "sex = 'unknown'",
        [['provider_code', 'area_code', 'age_from']] + levels
    ) }}
),

with_age as (
    {{ spread_unknown(
        'with_sex', keys, 'activity', ['age_from', 'age_to'], 'age_from = -1',
        [['provider_code', 'area_code', 'sex']] + levels
    ) }}
)

select
    provider_code,
    area_code,
    sex,
    age_from,
    age_to,
    sum(activity) as activity
from with_age
group by all
