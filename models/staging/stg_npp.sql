select
    npp_variant,
    measure,
    sex,
    if(measure = 'births', {{ district_mother_age('age') }}, least(age, 100)) as age,
    year,
    sum(value) as people
from {{ ref('raw_npp') }}
where measure in ('population', 'births')
group by 1, 2, 3, 4, 5
