with surveyed as (
    select
        population,
        year,
        age_from,
        sex,
        ethnic_group,
        count(*) as respondents,
        count(*) filter (where original_weight > 0) as weighted_respondents,
        sum(original_weight) as old_weight
    from {{ ref('int_survey__members') }}
    group by all
),

joined as (
    select
        population,
        year,
        age_from,
        sex,
        ethnic_group,
        coalesce(surveyed.respondents, 0) as respondents,
        coalesce(surveyed.weighted_respondents, 0) as weighted_respondents,
        coalesce(surveyed.old_weight, 0) as old_weight,
        -- Only people of unknown ethnicity have no count of their own.
        coalesce(counts.people, 0) as people,
        counts.is_borrowed
    from surveyed
    full join {{ ref('int_survey__counts') }} as counts
        using (population, year, age_from, sex, ethnic_group)
),

cells as (
    select
        *,
        sum(people) over cell as cell_people,
        sum(old_weight) over cell as cell_weight,
        sum(if(ethnic_group = 'unknown', 0, old_weight)) over cell as known_weight,
        sum(if(old_weight > 0, people, 0)) over cell as represented_people,
        bool_or(old_weight = 0 and people > 0) over cell as has_empty_group,
        bool_or(is_borrowed) over cell as has_borrowed_shares
    from joined
    window cell as (partition by population, year, age_from, sex)
)

select
    population,
    year,
    age_from,
    sex,
    ethnic_group,
    respondents,
    weighted_respondents,
    old_weight,
    people,
    has_empty_group,
    has_borrowed_shares,
    cell_people * case
        when old_weight = 0 then 0
        -- Where no weighted group has a count, the survey's own mix is all that there is.
        when ethnic_group = 'unknown' or represented_people = 0 then old_weight / cell_weight
        else known_weight / cell_weight * people / represented_people
    end as target
from cells
