with districts as materialized (
    select
        factors.variant,
        factors.area_code,
        factors.year,
        list_transform(
            usual.people,
            {{ numbered('amount') }}
            coalesce(runs.deaths[nth], amount * factors.factors[nth]) - amount  -- noqa: RF02
        ) as cells,
        list_sum(cells) as extra_deaths
    from {{ ref('int_places__factors') }} as factors
    inner join {{ ref('int_vital__deaths') }} as usual using (area_code, year)
    left join {{ ref('int_local__runs') }} as runs using (variant, area_code, year)
),

deaths as (
    select
        districts.variant,
        shares.place_type,
        shares.place_code,
        shares.country_code,
        districts.year,
        sum(coalesce(
            list_inner_product(shares.cell_shares, districts.cells),
            shares.share * districts.extra_deaths
        )) as extra_deaths
    from districts
    inner join {{ ref('int_components__shares') }} as shares
        on districts.area_code = shares.area_code
    group by all
),

people as (
    select
        variant,
        place_type,
        place_code,
        country_code,
        year,
        sum(list_sum(people)) filter (where component = 'population') as population,
        sum(list_sum(people)) filter (where component = 'births') as births
    from {{ ref('int_places__housing') }}
    where component <> 'households'
    group by all
)

select
    deaths.*,
    people.population,
    people.births,
    lag(people.population) over (
        partition by deaths.variant, deaths.place_type, deaths.place_code, deaths.country_code
        order by deaths.year
    ) as start_population
from deaths
inner join people on deaths.variant = people.variant and {{ is_housed('deaths', 'people') }}
order by deaths.place_code
