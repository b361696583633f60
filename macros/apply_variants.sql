{# Every variant of one measure: a base, for districts or providers, times its multipliers. #}
{% macro apply_variants(base, place, measure) -%}
    select
        multipliers.variant,
        base.{{ place }},
        {{ 'base.sex, base.age' if measure == 'population' else 'base.age as mother_age' }},
        base.year,
        base.people * multipliers.multiplier as {{ measure }}
    from {{ base }} as base
    inner join {{ ref('int_projection__multipliers') }} as multipliers
        using (base_variant, measure, sex, age, year)
    where base.measure = '{{ measure }}'
{%- endmacro %}
