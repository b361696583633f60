with first_years as (
    select
        births.area_code,
        list_resize(births.people, {{ list_length() }}, 0) as births,
        deaths.people as deaths
    from {{ ref('int_projection__district_base') }} as births
    inner join {{ ref('int_vital__deaths') }} as deaths using (base_variant, area_code, year)
    where births.component = 'births'
    qualify year = min(year) over (partition by area_code)
),

-- Records have no ages, so shares that vary by age are weighted as the first projected year's are.
shares as (
    select
        {% for event in ['births', 'deaths'] -%}
            coalesce(
                list_inner_product(shares.cell_shares, first_years.{{ event }})
                / nullif(list_sum(first_years.{{ event }}), 0),
                shares.share
            ) as share_of_{{ event }},
        {% endfor -%}
        shares.*
    from {{ ref('int_components__shares') }} as shares
    inner join first_years on shares.area_code = first_years.area_code
),

events as (
    select
        shares.place_type,
        shares.place_code,
        shares.country_code,
        shares.nations,
        past.year,
        sum(shares.share_of_births * past.births) as births,
        sum(shares.share_of_deaths * past.deaths) as deaths,
        {% for flow in ['internal_migration', 'international_migration'] -%}
            {{ whole_sum('shares.share * past.' ~ flow) }} as {{ flow }},
        {% endfor -%}
        {{ weakest_basis('past.basis') }} as basis
    from {{ ref('int_components__districts_past') }} as past
    inner join shares on past.area_code = shares.area_code
    group by all
    having count(*) = max(shares.districts)
),

estimates as (
    select
        place_type,
        place_code,
        country_code,
        year,
        -- The two agree, but an area of two nations has no estimate in a year that one lacks.
        arg_min(list_sum(people), component) as population
    from {{ ref('int_places__people') }}
    where component = 'estimates' or (component = 'population' and base_variant = 'updated')
    group by all
),

starts as (
    select
        * exclude (year, population),
        year + 1 as year,
        population as start_population
    from estimates
)

select
    events.*,
    estimates.population,
    starts.start_population
from events
inner join estimates using (place_type, place_code, country_code, year)
inner join starts using (place_type, place_code, country_code, year)
order by place_code
