select {{ by_cell('people') }} as people
from {{ ref('int_cohort__principal') }}
where measure = 'population'
group by country_code, year
-- England's, at about the middle of the years that have ranges.
order by
    country_code <> {{ england() }}, country_code,
    abs(year - (
        select avg(spans.jump_off + spans.last_year) / 2
        from {{ ref('int_updated__nations') }} as spans
    )),
    year
limit 1
