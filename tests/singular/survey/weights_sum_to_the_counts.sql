with weighted as (
    select
        population,
        year,
        sex,
        age_from,
        age_to,
        sum(weight) as weight
    from {{ published_weights() }} as weights
    group by all
    having sum(original_weight) > 0
)

select
    weighted.*,
    sum(totals.people) as people
from weighted
left join {{ ref('int_survey__totals') }} as totals
    on
        weighted.population = totals.population and weighted.year = totals.year
        and weighted.sex = totals.sex and totals.age between weighted.age_from and weighted.age_to
group by all
having {{ differs('weighted.weight', 'sum(totals.people)') }}
