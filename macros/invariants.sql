{# True where two amounts differ by more than rounding, or either is missing or not finite. #}
{% macro differs(actual, expected, absolute=1e-6) -%}
    not coalesce(
        isfinite({{ actual }}) and isfinite({{ expected }})
        and abs(({{ actual }}) - ({{ expected }})) <= {{ absolute }} + 1e-9 * abs({{ expected }}),
        false
    )
{%- endmacro %}


{#
    The groups of `relation` that lack or repeat a cell, are wholly missing, or are unexpected.
    `groups` and `cells` list what is expected, and must come from upstream of `relation`.
    A count and a checksum for each group avoid joining on every row.
#}
{% macro grid_faults(relation, groups, group_keys, cells, cell_keys) -%}
    {% set checksum = 'sum(cast(hash(' ~ cell_keys | join(', ') ~ ') >> 32 as bigint))' %}
    select {{ group_keys | join(', ') }}, actual.cells, expected.cells as expected_cells
    from (
        select {{ group_keys | join(', ') }}, count(*) as cells, {{ checksum }} as checksum
        from {{ relation }}
        group by all
    ) as actual
    full join (
        select *
        from (select distinct {{ group_keys | join(', ') }} from {{ groups }})
        cross join (
            select count(*) as cells, {{ checksum }} as checksum
            from (select distinct {{ cell_keys | join(', ') }} from {{ cells }})
        )
        where cells > 0
    ) as expected using ({{ group_keys | join(', ') }})
    where actual.cells is distinct from expected.cells
        or actual.checksum is distinct from expected.checksum
{%- endmacro %}


{# True where a list of people is short, has a gap, or holds what is not a count. #}
{% macro is_not_a_grid(people, component) -%}
    not coalesce(
        list_count({{ people }}) = case when {{ component }} = 'births' then {{ ukdemog.births_length() }}
            else {{ ukdemog.list_length() }} end
        and list_min({{ people }}) >= 0 and isfinite(list_sum({{ people }})),
        false
    )
{%- endmacro %}


{# The districts' people in the base variants, with a row for each sex and age. #}
{% macro district_cells(condition) -%}
    select base.* exclude (people), cells.sex, cells.age, base.people[cells.cell] as population
    from {{ ref('int_projection__district_base') }} as base
    cross join {{ ukdemog.sexes_and_ages() }} as cells
    where base.component = 'population' and {{ condition }}
{%- endmacro %}


{#
    A mart's rows for one place of the type. Every place's rows come through the same view, so a test
    of that view need not work out all of them: other tests cover the stored people of every place.
#}
{% macro sample_of(mart, place_type, code) -%}
    (select * from {{ ref(mart) }} where {{ code }} = {{ ukdemog.least_of(
        'int_places__directory', 'place_code',
        "is_english and place_type = '" ~ place_type ~ "' and (place_type <> 'area' or place_code !~ 'E0[6-9].*')"
    ) }})
{%- endmacro %}


{#
    Demand in the rows of `people`, which are one place's by variant, sex, age and year, the long way:
    from the marts of rates and ages. It is not scaled to a provider's count.
#}
{% macro demand_by_rows(people) -%}
    with rates as (
        select
            *,
            lead(rate, 1, rate) over (partition by activity_type, provider_code, sex order by age) as next_rate
        from {{ ref('activity_rates') }}
    ),

    cells as materialized (
        select
            people.variant, people.place_code, people.year, people.sex, people.population,
            own.activity_type, own.provider_code, own.rate,
            people.age >= own.first_age as is_covered,
            greatest(least(coalesce(ages.p50, people.age), 100), own.first_age) as health_age
        from {{ people }} as people
        inner join {{ ref('variants') }} as variants on people.variant = variants.variant
        inner join rates as own on people.sex = own.sex and people.age = own.age
        left join {{ ref('health_status_age') }} as ages
            on variants.life_table_variant = ages.life_table_variant and people.sex = ages.sex
            and people.age = ages.age and people.year = ages.year
        where coalesce(own.provider_code, people.place_code) = people.place_code
    )

    select
        cells.variant,
        cells.year,
        cells.activity_type,
        cells.provider_code is not null as is_own,
        sum(cells.population) as people,
        sum(cells.population * cells.rate) as unadjusted,
        sum(cells.population * cast(cells.is_covered as integer) * (
            shifted.rate + (shifted.next_rate - shifted.rate) * (cells.health_age - shifted.age)
        )) as adjusted
    from cells
    inner join rates as shifted
        on cells.activity_type = shifted.activity_type and cells.sex = shifted.sex
        and cells.provider_code is not distinct from shifted.provider_code
        and cast(floor(cells.health_age) as integer) = shifted.age
    group by cells.variant, cells.year, cells.activity_type, cells.provider_code
    qualify is_own = bool_or(is_own) over (partition by cells.activity_type)
{%- endmacro %}


{#
    Each cell after the first year, with what is left of its population once `change` and last
    year's population, a year younger, are taken away. The top age also keeps its own.
#}
{% macro unexplained_change(relation, keys, change) -%}
    select
        {% for key in keys %}now.{{ key }}, {% endfor %}now.age, now.year,
        now.population - ({{ change }}) - if(now.age = 0, 0, aged.people) as unexplained
    from {{ relation }} as now
    left join (
        select
            {{ keys | join(', ') }},
            least(age + 1, (select max(age) from {{ relation }})) as age,
            year + 1 as year,
            sum(population) as people
        from {{ relation }}
        group by all
    ) as aged using ({{ keys | join(', ') }}, age, year)
    where now.year > (
        select min(first.year) from {{ relation }} as first where first.{{ keys[0] }} = now.{{ keys[0] }}
    )
{%- endmacro %}


{% macro unexplained_in_series(series) -%}
    {{ ukdemog.unexplained_change(
        '(select * from ' ~ ref('migration_components') ~ ' where list_contains(' ~ ukdemog.text_list(series) ~ ', series))',
        ['series', 'area_code', 'sex'],
        'births - deaths + internal_net + international_net + special_change + other_adjust + unattrib'
    ) }}
{%- endmacro %}
