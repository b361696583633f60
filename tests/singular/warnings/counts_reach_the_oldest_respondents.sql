-- Below 90, a top age that holds everyone older is far larger than the age before it.
with top as (
    select
        top_age,
        sum(people) filter (where age >= top_age) as at_top,
        sum(people) filter (where age = top_age - 1) as before_top
    from {{ ref('int_survey__totals') }}
    where population = 'starting' and top_age < 90
    group by top_age
)

select
    'survey/: the counts seem to stop at age ' || top.top_age || ', and ' || count(*)
    || ' respondents who may be older share the count of that age alone. Add the older ages to '
    || 'the counts, or remove those respondents.' as message
from top
inner join {{ ref('stg_respondents') }} as respondents on top.top_age < respondents.age_to
where top.at_top < 2 * top.before_top
group by top.top_age
