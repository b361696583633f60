{% set bands %}(
    select distinct age_from, age_to from {{ ref('stg_households') }}
    union all
    select age_from, age_to from {{ ref('household_rates') }}
    where not exists (select 1 from {{ ref('stg_households') }})
){% endset %}

select
    heads.variant,
    heads.place_code as area_code,
    bands.age_from || case when bands.age_to < 100 then '-' || bands.age_to else '+' end
        as age_band,
    heads.year,
    {{ people_aged('heads.people', 'bands.age_from', 'least(bands.age_to, 100)') }} as households
from {{ ref('int_places__variants') }} as heads
cross join {{ bands }} as bands
where heads.place_type = 'district' and heads.component = 'households'
