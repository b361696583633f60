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


{# The years in which each variant should have each `place`, whose districts are in `members`. #}
{% macro expected_years(members, place, measure='population', district='area_code') -%}
    {% set extents %}(
        select runs.variant, extents.*
        from {{ ref('int_projection__extents') }} as extents
        inner join {{ ref('int_projection__runs') }} as runs using (base_variant, country_code)
        where extents.measure = '{{ measure }}'
    ){% endset %}
    select
        variant,
        place_code as {{ place }},
        cast(unnest(generate_series(first_year, last_year)) as integer) as year
    from ({{ ukdemog.whole_places(
        '(select ' ~ place ~ ' as place_code, ' ~ district ~ ' as area_code from ' ~ members ~ ')',
        'place_code', extents, ['variant'],
        ['max(first_year) as first_year', 'min(last_year) as last_year']
    ) }})
{%- endmacro %}


{# `grid_faults` for a mart of every variant, for each of the places in `members`. #}
{% macro projection_grid_faults(relation, members, place, measure, district='area_code') -%}
    {% set cells %}(
        select sex, age, age as mother_age from {{ ukdemog.sexes_and_ages() }}
        {% if measure == 'births' %} where age between 15 and 44 {% endif %}
    ){% endset %}
    {{ ukdemog.grid_faults(
        relation, '(' ~ ukdemog.expected_years(members, place, measure, district) ~ ')',
        ['variant', place, 'year'], cells, ['mother_age'] if measure == 'births' else ['sex', 'age']
    ) }}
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
