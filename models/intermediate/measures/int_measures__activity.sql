with activity as (
    select
        activity_type,
        provider_code,
        any_value(counts_year) as counts_year,
        any_value(count) as count,
        min(first_age) as first_age,
        {{ by_cell('cast(is_covered as double)') }} as covered,
        {{ by_cell('rate') }} as held,
        {{ by_cell('slope') }} as slopes
    from {{ ref('int_health__rates') }}
    group by all
),

units as (
    select
        lower(activity_type) as type_key,
        min(unit) || ' a year' as unit
    from {{ ref('stg_activity_counts') }}
    group by all
)

select
    activity.*,
    activity.activity_type || if(taken.measure is null, '', ' (activity)') as measure,
    coalesce(words.label, replace(activity.activity_type, '_', ' ')) as label,
    coalesce(units.unit, words.unit, 'a year') as unit,
    {{ times('activity.held', 'activity.covered') }} as weights,
    regexp_matches(lower(activity.activity_type), 'obstetric|maternity|midwife') as follows_births
from activity
left join {{ ref('int_measures__counts') }} as taken on activity.activity_type = taken.measure
left join {{ ref('activity_types') }} as words
    on lower(activity.activity_type) = lower(words.activity_type)
left join units on lower(activity.activity_type) = units.type_key
