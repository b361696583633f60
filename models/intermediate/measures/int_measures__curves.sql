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
        {{ by_cell('cast(cells.age between bands.youngest and bands.oldest as double)') }}
            as weights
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
        {{ filled_with(1, births_length()) }} as weights
    union all
    select
        'households' as measure,
        'Households' as label,
        'households' as unit,
        'households' as kind,
        'households' as component,
        {{ filled_with(1, list_length()) }} as weights
    where exists (select 1 from {{ ref('int_housing__headship') }})
),

named as (
    select
        activity.*,
        activity.activity_type || if(others.measure is null, '', ' (activity)') as measure,
        coalesce(words.label, replace(activity.activity_type, '_', ' ')) as label,
        coalesce(words.unit, 'a year') as unit,
        {{ times('activity.held', 'activity.covered') }} as weights,
        regexp_matches(lower(activity.activity_type), 'obstetric|maternity|midwife')
            as follows_births
    from activity
    left join others on activity.activity_type = others.measure
    left join {{ ref('activity_types') }} as words
        on lower(activity.activity_type) = lower(words.activity_type)
),

-- England's activity for each birth, in the year nearest to that of the counts.
per_birth as (
    select
        named.measure,
        sum(
            national.people * named.weights[{{ cell() }}]
        ) filter (where national.measure = 'population')
        / sum(national.people) filter (where national.measure = 'births') as activity
    from named
    inner join {{ ref('int_cohort__principal') }} as national
        on national.country_code = {{ england() }}
    where named.follows_births and named.provider_code is null
    group by named.measure, named.counts_year, national.year
    having activity is not null
    qualify row_number() over (
        partition by named.measure order by abs(national.year - coalesce(named.counts_year, 0))
    ) = 1
)

select * from others
union all by name
select
    * exclude (measure, label, first_age, follows_births),
    measure || if(follows_births, ' (by age)', '') as measure,
    label || if(first_age > 0, ', ages ' || first_age || '+', '')
    || if(follows_births, ', following women of each age', '') as label,
    'activity' as kind,
    'population' as component
from named
union all by name
-- A provider's own are scaled to its count, so any weight serves.
select
    named.measure,
    named.label,
    named.unit,
    'activity' as kind,
    'births' as component,
    named.provider_code,
    named.counts_year,
    named.count,
    {{ filled_with('coalesce(per_birth.activity, 1)', births_length()) }} as weights
from named
left join per_birth on named.measure = per_birth.measure
where named.follows_births and coalesce(named.provider_code, per_birth.measure) is not null
union all by name
select
    'hospital: ' || curve as measure,
    'hospital' as kind,
    'population' as component,
    {{ times('held', 'covered') }} as weights,
    * exclude (curve, basis)
from {{ ref('int_hospital__curves') }}
