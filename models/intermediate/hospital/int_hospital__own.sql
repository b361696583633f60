with counts as (
    select
        provider_code,
        activity_type,
        -- Where no year has every predecessor, the one that was pieced together stands in.
        if(is_whole, given_year, year) as year,
        sum(count) as count
    from {{ ref('int_health__counts') }}
    where provider_code is not null and is_placed and (is_whole or is_used)
    group by all
),

with_ages as (
    select
        provider_code,
        activity_type,
        activity_type as own_curve
    from {{ ref('int_health__bands') }}
    group by all
    having count(distinct age_from) > 1
)

select
    provider_code,
    figures.measure,
    counts.year,
    counts.count / if(figures.unit = 'beds', 365, 1) as value,
    with_ages.own_curve
from counts
left join with_ages using (provider_code, activity_type)
inner join {{ ref('hospital_figures') }} as figures
    on list_contains(string_split(figures.own_names, '|'), {{ plain_type('activity_type') }})
qualify activity_type = min(activity_type)
    over (partition by provider_code, figures.measure, counts.year)
