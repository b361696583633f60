with years as (
    select stock.* from {{ ref('int_housing__stock') }} as stock
    semi join {{ ref('int_small_areas__sites') }} as sites on stock.area_code = sites.district_code
    where stock.year > stock.jump_off
),

cells as (
    select
        years.area_code as district_code,
        years.year,
        built.year as built_in,
        years.people_a_dwelling,
        grid.cell,
        districts.people[grid.cell] as people,
        greatest(years.year - built.year, 0) as horizon,
        -- Those born since are as common as the youngest were.
        {{ value_at_age(var('site_age_weights'), 'greatest(grid.age - horizon, 0)') }} as arrived,
        pow({{ value_at_age(var('site_cohort_weights'), 'grid.age') }}, horizon / 3) as stays
    from years
    inner join years as built on years.area_code = built.area_code
    inner join {{ ref('int_projection__district_base') }} as districts
        on years.area_code = districts.area_code and years.year = districts.year
    cross join {{ sexes_and_ages() }} as grid
    where districts.base_variant = 'updated' and districts.component = 'population'
),

{% set home = 'over (partition by district_code, year, built_in)' %}
blended as (
    select
        *,
        1 - stays + stays * arrived * sum(people) {{ home }} / sum(people * arrived) {{ home }}
            as weight
    from cells
),

shares as (
    select
        *,
        if(built_in <= year, people_a_dwelling * weight / sum(people * weight) {{ home }}, 0)
            as share,
        people_a_dwelling / sum(people) {{ home }} as old_share
    from blended
)

select
    district_code,
    year,
    cell,
    {{ by_cell('share', 'built_in') }} as in_a_new_home,
    any_value(old_share) as in_an_old_home
from shares
group by all
