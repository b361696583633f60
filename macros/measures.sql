{# The rows of int_measures__curves in `curves`, at each life table's and year's health-status ages. #}
{% macro weights_by_year(curves) -%}
    {% set whole_age = 'least(greatest(cast(floor(age) as integer), 0), 100)' %}
    {% set known = ukdemog.cell(whole_age, "case when nth >= " ~ ukdemog.first_cell('male') ~ " then 'male' end") %}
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


{#
    The inner products of a row of `people` with one of `weights`: with use of care at each age held,
    and at the 5th, 50th and 95th percentiles of health. The last three are null where they do not apply.
#}
{% macro weighted_sums(people, weights) -%}
    list_inner_product({{ people }}.people, {{ weights }}.weights) as unadjusted,
    {% for point in ['at_low_h', 'at_median_h', 'at_high_h'] %}
        -- The life tables and the experts' view of health are England's.
        case
            when {{ people }}.is_english and {{ weights }}.{{ point }} is not null
                then list_inner_product({{ people }}.people, {{ weights }}.{{ point }})
        end as {{ point }}{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}


{#
    Why a figure differs from its `base`: the number of people, their mix of ages and sexes, and health.
    `health` is the factor that health status had already put on the base.
#}
{% macro causes_of_growth(base, people_ratio, unadjusted, adjusted, health=1) -%}
    {% set from_size = base ~ ' * coalesce(' ~ people_ratio ~ ' - 1, 0)' %}
    {{ from_size }} as from_size,
    {{ unadjusted }} * {{ health }} - {{ base }} - {{ from_size }} as from_age_structure,
    {{ adjusted }} - {{ unadjusted }} * {{ health }} as from_health
{%- endmacro %}
