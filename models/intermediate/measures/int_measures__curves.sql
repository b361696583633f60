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

others as (
    select
        bands.age_band as measure,
        bands.label,
        'people' as unit,
        'people' as kind,
        'population' as component,
        {{ by_cell('cast(cells.age between bands.youngest and bands.oldest as double)') }} as weights
    from {{ ref('age_bands') }} as bands
    cross join {{ sexes_and_ages() }} as cells
    group by all
    union all
    select
        'births' as measure,
        'Births' as label,
        'births a year' as unit,
        'births' as kind,
        'births' as component,
        list_resize([cast(1 as double)], 45, 1) as weights
)

select * from others
union all by name
select
    activity.activity_type || if(others.measure is null, '', ' (activity)') as measure,
    coalesce(named.label, replace(activity.activity_type, '_', ' '))
    || if(activity.first_age > 0, ', ages ' || activity.first_age || '+', '') as label,
    coalesce(named.unit, 'a year') as unit,
    'activity' as kind,
    'population' as component,
    {{ times('activity.held', 'activity.covered') }} as weights,
    activity.* exclude (activity.first_age)
from activity
left join others on activity.activity_type = others.measure
left join {{ ref('activity_types') }} as named
    on lower(activity.activity_type) = lower(named.activity_type)
