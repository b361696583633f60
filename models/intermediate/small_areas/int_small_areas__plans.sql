with sites as (
    select * from {{ ref('int_small_areas__sites') }}
    where area_code is not null
),

years as (
    select factors.* from {{ ref('int_housing__planned') }} as factors
    semi join sites on factors.variant = sites.variant and factors.area_code = sites.district_code
),

yearly as (
    select
        years.variant,
        sites.area_code,
        years.year,
        coalesce(sum(sites.homes) filter (where sites.year = years.year), 0) as homes
    from sites
    inner join years on sites.variant = years.variant and sites.district_code = years.area_code
    group by all
),

built as (
    select
        variant,
        area_code,
        year,
        list(greatest(homes, 0)) over (
            partition by variant, area_code order by year
            rows between unbounded preceding and unbounded following
        ) as new_homes,
        sum(least(homes, 0)) over (partition by variant, area_code order by year) as lost_homes
    from yearly
),

usual_shares as (
    select
        years.variant,
        own.district_code,
        own.level,
        own.area_code,
        years.year,
        unnest(range(1, len(ahead.steps) + 1)) as cell,
        unnest(list_transform(
            ahead.steps, lambda step: {{ small_area_share('own.shares', 'step') }}
        )) as usual,
        unnest(years.factors) as factor
    from {{ small_area_bases() }} as own
    inner join years on own.district_code = years.area_code
    inner join {{ ref('int_small_areas__steps') }} as ahead
        on {{ steps_to('years.year', 'ahead', 'own') }}
),

cells as (
    select
        own.*,
        -- The part of the district's people who live in this area's new homes.
        coalesce(
            case
                when built.new_homes is not null
                    then
                        list_inner_product(built.new_homes, homes.in_a_new_home)
                        + built.lost_homes * homes.in_an_old_home
            end / nullif(own.factor, 0),
            0
        ) as newcomers
    from usual_shares as own
    left join built
        on own.variant = built.variant and own.area_code = built.area_code and own.year = built.year
    inner join {{ ref('int_small_areas__new_homes') }} as homes
        on
            own.district_code = homes.district_code and own.year = homes.year
            and own.cell = homes.cell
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
