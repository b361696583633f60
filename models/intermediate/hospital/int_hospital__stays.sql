with points as (
    select
        unnest(['emergency', 'planned']) as stream,
        unnest([emergency_stay, planned_stay]) as stay,
        age
    from {{ ref('hospital_stays') }}
),

spans as (
    select
        *,
        if(age = min(age) over by_age, 0, age) as from_age,
        coalesce((lead(stay) over by_age - stay) / (lead(age) over by_age - age), 0) as slope
    from points
    window by_age as (partition by stream order by age)
),

ages as (
    select distinct
        spans.stream,
        cells.*
    from spans
    cross join {{ sexes_and_ages() }} as cells
)

select
    ages.*,
    spans.stay + spans.slope * greatest(ages.age - spans.age, 0) as stay
from ages
asof inner join spans on ages.stream = spans.stream and ages.age >= spans.from_age
