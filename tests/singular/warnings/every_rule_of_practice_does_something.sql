with rules as (
    select * from {{ ref('int_hospital__rules') }}
)

select
    rules.place || ', row ' || "row" || ': this rule changes nothing. Its years are in the latest '
    || 'figures already or past the projection''s end, no ' || min(rules.measure)
    || ' is forecast, or another rule comes first.' as message
from rules
anti join {{ ref('int_hospital__reach') }} using ("row")
group by rules.place, "row"
union all
select
    min(place) || ': ' || scenario || ' has a rule on beds, which is its whole change in them, so '
    || 'its rules on admissions and stays move no beds.' as message
from rules
group by scenario
having
    bool_or(subject = 'bed_days') and bool_or(subject in (
        select effects.rule from {{ ref('hospital_effects') }} as effects
        where effects.moves = 'bed_days'
    ))
