with cells as (
    select
        age,
        sex,
        sum(population_count) as people
    from {{ ref('weight_diagnostics') }}
    where population = 'starting'
    group by all
    having sum(achieved) = 0 and sum(population_count) > 0
)

select
    'survey/: no ' || sex || ' respondent with a weight is aged ' || {{ listing('age') }} || ', so '
    || 'starting_population lacks ' || round(sum(people)) || ' people. Band those ages, or write '
    || 'an open top age as 90+.' as message
from cells
group by sex
