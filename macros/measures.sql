{# The rows of int_measures__curves in `curves`, at each life table's and year's health-status ages. #}
{% macro weights_by_year(curves) -%}
    {% set whole_age = 'least(greatest(cast(floor(age) as integer), 0), 100)' %}
    {% set known = whole_age ~ ' + case when nth > 101 then 102 else 1 end' %}
    select
        curves.* exclude (covered, held, slopes),
        ages.life_table_variant,
        ages.year,
        {% for point in ['low', 'median', 'high'] %}
            case when curves.slopes is not null then list_transform(
                ages.at_{{ point }}_h,
                {{ ukdemog.numbered('age') }} covered[nth]
                * (held[{{ known }}] + slopes[{{ known }}] * (least(age, 100) - {{ whole_age }}))
            ) end as at_{{ point }}_h{{ ',' if not loop.last }}
        {% endfor %}
    from {{ curves }} as curves
    cross join {{ ref('int_measures__ages') }} as ages
{%- endmacro %}
