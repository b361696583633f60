with districts as (
    select own.* from {{ ref('int_vital__deaths') }} as own
    semi join {{ ref('int_components__multipliers') }} using (country_code, year)
),

deaths as (
    select * from {{ ref('int_components__deaths') }}
    union all by name
    {{ districts_as_places('districts', 'base_variant') }}
)

select
    multipliers.variant,
    deaths.place_type,
    deaths.place_code,
    deaths.year,
    deaths.nations,
    coalesce(changed.start_population, list_inner_product(starts.people, multipliers.start_people))
        as start_population,
    coalesce(changed.population, list_inner_product(ends.people, multipliers.people)) as population,
    coalesce(changed.births, list_inner_product(births.people, multipliers.births)) as births,
    list_inner_product(deaths.people, multipliers.deaths) + coalesce(changed.extra_deaths, 0)
        as deaths,
    cast(null as double) as internal_migration,
    cast(null as double) as international_migration,
    'projected' as basis
from deaths
{% for name, component, lag in [
    ('starts', 'population', 1), ('ends', 'population', 0), ('births', 'births', 0)
] -%}
    inner join {{ ref('int_places__people') }} as {{ name }}
        on
            deaths.place_type = {{ name }}.place_type and deaths.place_code = {{ name }}.place_code
            and deaths.country_code = {{ name }}.country_code
            and deaths.year = {{ name }}.year + {{ lag }}
            and {{ name }}.base_variant = 'updated' and {{ name }}.component = '{{ component }}'
{% endfor -%}
-- Every row has a match. As an inner join, DuckDB would first hold every place in every variant.
left join {{ ref('int_components__multipliers') }} as multipliers
    on deaths.country_code = multipliers.country_code and deaths.year = multipliers.year
left join {{ ref('int_components__what_ifs') }} as changed
    on
        multipliers.variant = changed.variant
        and deaths.place_type = changed.place_type and deaths.place_code = changed.place_code
        and deaths.country_code = changed.country_code and deaths.year = changed.year
union all by name
select
    runs.variant,
    past.* exclude (country_code)  -- noqa: RF02
from {{ ref('int_components__past') }} as past
inner join {{ ref('int_projection__runs') }} as runs
    on past.country_code = runs.country_code and runs.base_variant = 'updated'
