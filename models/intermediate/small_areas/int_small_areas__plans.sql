-- depends_on: {{ ref('int_small_areas__plan_checks') }}
with sites as (
    select
        plans.*,
        small.level
    from {{ ref('int_housing__plans') }} as plans
    inner join {{ ref('int_geography__small_areas') }} as small on plans.area_code = small.area_code
    where plans.is_used
),

lsoas as (
    select
        lsoas.district_code,
        [lsoas.area_code, lsoas.msoa_code, lsoas.ward_code] as codes,
        greatest(estimates.population, 1) as population
    from {{ ref('int_geography__small_areas') }} as lsoas
    left join {{ ref('int_small_areas__estimates') }} as estimates
        on lsoas.area_code = estimates.area_code and estimates.is_base
    where lsoas.level = 'lsoa'
),

-- A site reaches the other two levels through its LSOAs, in proportion to their people.
spread as (
    select
        sites.variant,
        sites.year,
        sites.level,
        sites.homes * lsoas.population
        / sum(lsoas.population) over (partition by sites."row", sites.year) as homes,
        unnest(lsoas.codes) as area_code,
        unnest(['lsoa', 'msoa', 'ward']) as other_level
    from sites
    inner join lsoas
        on sites.district_code = lsoas.district_code and list_contains(lsoas.codes, sites.area_code)
),

located as (
    select
        variant,
        area_code,
        year,
        homes
    from sites
    union all
    select
        variant,
        area_code,
        year,
        homes
    from spread
    where level <> other_level
),

years as (
    select factors.* from {{ ref('int_housing__planned') }} as factors
    semi join sites on factors.variant = sites.variant and factors.area_code = sites.district_code
),

built as (
    select
        years.variant,
        located.area_code,
        years.year,
        sum(located.homes) as homes
    from located
    inner join {{ ref('int_geography__small_areas') }} as small
        on located.area_code = small.area_code
    inner join years
        on
            located.variant = years.variant and small.district_code = years.area_code
            and located.year <= years.year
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
