with sites as (
    select * from {{ ref('int_small_areas__sites') }}
    where area_code is not null
),

years as (
    select factors.* from {{ ref('int_housing__planned') }} as factors
    semi join sites on factors.variant = sites.variant and factors.area_code = sites.district_code
),

built as (
    select
        years.variant,
        sites.area_code,
        years.year,
        sum(sites.homes) as homes
    from sites
    inner join years
        on
            sites.variant = years.variant and sites.district_code = years.area_code
            and sites.year <= years.year
    group by all
),

cells as (
    select
        years.variant,
        own.district_code,
        own.level,
        own.area_code,
        years.year,
        grid.cell,
        {{ small_area_share('own.shares', 'ahead.steps[grid.cell]') }} as usual,
        -- The part of the district's people who are there for this area's new homes.
        coalesce(
            built.homes * years.pull_of_a_home
            * {{ value_at_age(var('housing_age_weights'), 'grid.age') }}
            / nullif(years.factors[grid.cell], 0),
            0
        ) as newcomers
    from {{ small_area_bases() }} as own
    inner join years on own.district_code = years.area_code
    inner join {{ ref('int_small_areas__steps') }} as ahead
        on {{ steps_to('years.year', 'ahead', 'own') }}
    left join built
        on
            years.variant = built.variant and own.area_code = built.area_code
            and years.year = built.year
    cross join {{ sexes_and_ages() }} as grid
),

{% set district_cell = 'over (partition by variant, district_code, level, year, cell)' %}
weighted as (
    select
        *,
        greatest(usual * (1 - sum(newcomers) {{ district_cell }}) + newcomers, 0) as weight
    from cells
),

shares as (
    select
        *,
        weight / sum(weight) {{ district_cell }} as share
    from weighted
)

select
    variant,
    area_code,
    year,
    {{ by_cell('share', 'cell') }} as shares
from shares
group by all
order by area_code
