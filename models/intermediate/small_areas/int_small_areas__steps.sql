with cells as (
    select
        lengths.cells,
        cast(horizons.horizon as integer) as horizon,
        grid.*,
        if(grid.sex = 'male', lengths.cells - {{ ages_a_sex(90) }}, 0) + 1 as first_cell
    from unnest([{{ ages_a_sex(90) }}, {{ list_length(90) }}]) as lengths (cells)
    cross join range(151) as horizons (horizon)
    cross join {{ sexes_and_ages() }} as grid
)

{% set step %}{
    'age': first_cell + least(age, 90),
    'cohort': first_cell + if(age >= horizon, cells + least(age - horizon, 90), 0),
    'stays': pow({{ value_at_age(var('small_area_cohort_weights'), 'age') }}, horizon / 3)
}{% endset %}

select
    cells,
    horizon,
    {{ by_cell(step, 'cell') }} as steps
from cells
group by all
