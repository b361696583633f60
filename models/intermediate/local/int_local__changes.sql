-- depends_on: {{ ref('int_local__checks') }}
with members as (
    select
        members.*,
        members.share * list_sum(districts.people) as people
    from {{ ref('int_local__members') }} as members
    inner join {{ ref('int_projection__district_base') }} as districts
        on
            members.area_code = districts.area_code and members.jump_off = districts.year
            and districts.component = 'estimates'
),

years as (
    select
        *,
        extra_migrants * people / sum(people) over (partition by "row") as own_migrants,
        cast(unnest(generate_series(jump_off + 1, last_year)) as integer) as year
    from members
),

applied as (
    select
        *,
        year between coalesce(from_year, year) and coalesce(to_year, year) as applies
    from years
)

-- A district that is partly in an area takes that part of its change.
select
    scenario as variant,
    area_code,
    year,
    {% for scale in ['fertility_scale', 'mortality_scale', 'migration_scale'] -%}
        product(if(applies, 1 + share * ({{ scale }} - 1), 1)) as {{ scale }},
    {% endfor -%}
    sum(if(applies, own_migrants, 0)) as extra_migrants
from applied
group by all
