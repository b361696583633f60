-- depends_on: {{ ref('int_health__demand_checks') }}
with years as (
    select distinct
        life_table_variant,
        cast(unnest(generate_series(first_year, last_year)) as integer) as year
    from {{ ref('int_projection__runs') }}
)

-- An age that is not adjusted is its own.
select
    {% for point in ['low', 'median', 'high'] -%}
        {{ by_cell('coalesce(shifted.age_at_' ~ point ~ '_h, age)', 'cells.cell') }}
            as at_{{ point }}_h,
    {% endfor -%}
    life_table_variant,
    year
from years
cross join {{ sexes_and_ages() }} as cells
left join {{ ref('int_health__shifted_ages') }} as shifted
    using (life_table_variant, sex, age, year)
group by all
