-- In the last year of one district, which is that of a plan's site if there is one.
{% set district %}coalesce(
    {{ least_of('int_small_areas__sites', 'district_code', 'area_code is not null') }},
    {{ least_of('int_places__directory', 'district_code', "place_type = 'small_area'") }}
){% endset %}
{% set rows %}
    year = {{ least_of('int_projection__runs', 'last_year') }}::integer
    and variant in (select variant from {{ ref('variants') }} where origin <> 'derived')
{% endset %}

with parts as (
    select
        variant,
        left(area_code, 3) as level,
        sex,
        age,
        sum(population) as population
    from {{ ref('small_area_population') }}
    where district_code = {{ district }} and {{ rows }}
    group by all
),

whole as (
    select * from {{ ref('district_population') }}
    where area_code = {{ district }} and {{ rows }}
)

select
    variant,
    parts.level,
    sex,
    age
from parts
full join whole using (variant, sex, age)
where {{ differs('parts.population', 'whole.population', 1e-9) }}
