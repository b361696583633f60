-- Each branch reads the view for itself. From one CTE, every query would work out every row.
with places as (
    select * exclude (nations) from {{ ref('int_components__by_nation') }}
    where nations = 1
    union all by name
    select
        variant,
        place_type,
        place_code,
        year,
        {% for name in [
            'start_population', 'population', 'births', 'deaths',
            'internal_migration', 'international_migration'
        ] -%}
            {{ whole_sum(name) }} as {{ name }},
        {% endfor -%}
        {{ weakest_basis('basis') }} as basis
    from {{ ref('int_components__by_nation') }}
    where nations > 1
    group by variant, place_type, place_code, year
    having count(*) = max(nations)
)

select
    variant,
    place_type,
    place_code,
    year,
    population,
    births,
    deaths,
    population - start_population - births + deaths as net_migration,
    start_population,
    internal_migration,
    international_migration,
    basis
from places
