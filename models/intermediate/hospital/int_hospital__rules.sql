with rules as (
    {{ follow_mergers(ref('stg_practice')) }}
),

-- A name such as FAE is both a hospital measure and a type of activity, and moves both.
names as (
    select
        unnest(string_split(coalesce(own_names, measure), '|') || [measure]) as name,
        measure,
        curve as subject,
        false as is_activity
    from {{ ref('hospital_figures') }}
    union all
    select
        'length_of_stay' as name,
        name as measure,
        unnest(['emergency_stay', 'planned_stay']) as subject,
        false as is_activity
    union all
    select
        {{ plain_type('measure') }} as name,
        measure,
        measure as subject,
        true as is_activity
    from {{ ref('int_measures__curves') }}
    where
        kind = 'activity'
        and name not in (select own.measure from {{ ref('hospital_figures') }} as own)
),

subjects as (
    select
        name,
        subject,
        is_activity,
        first(measure order by measure <> name, measure) as measure
    from names
    group by all
)

select
    rules.* exclude (measure),
    coalesce(subjects.measure, rules.measure) as measure,
    subjects.subject,
    subjects.is_activity
from rules
left join subjects on {{ plain_type('rules.measure') }} = subjects.name
