{#
    Every variant of one measure: a base, for districts or larger places, times its multipliers.
    A place in several nations has a part in each, and a figure only where all of them have one.
#}
{% macro apply_variants(base, place, measure, has_parts=false) -%}
    {% for is_divided in ([false, true] if has_parts else [false]) %}
        select
            multipliers.variant,
            base.{{ place }},
            {{ 'base.sex, base.age' if measure == 'population' else 'base.age as mother_age' }},
            base.year,
            {{ 'sum' if is_divided }}(base.people * multipliers.multiplier) as {{ measure }}
        from {{ base }} as base
        inner join {{ ref('int_projection__multipliers') }} as multipliers
            using (base_variant, country_code, measure, sex, age, year)
        where base.measure = '{{ measure }}'
            {% if has_parts %} and base.nations {{ '>' if is_divided else '=' }} 1 {% endif %}
        {% if is_divided %} group by all having count(*) = max(base.nations) {% endif %}
        {{ 'union all' if not loop.last }}
    {% endfor %}
{%- endmacro %}
