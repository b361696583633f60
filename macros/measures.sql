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
    Why each of `totals` differs from the figure `base` in its `start_year`, or in its own first year
    if that is later. Health is held as it is in that figure.
#}
{% macro growth_of(totals, base) -%}
    select
        *,
        base * coalesce(population / nullif(base_population, 0) - 1, 0) as from_size,
        unadjusted * health - base - from_size as from_age_structure,
        adjusted - unadjusted * health as from_health
    from (
        select
            * exclude (start_year),
            greatest(min(year) over series, start_year) as start_year,
            {% for name, figure in {
                'base': base,
                'base_population': 'population',
                'health': 'coalesce(' ~ base ~ ' / nullif(unadjusted, 0), 1)',
            }.items() %}
                arg_min({{ figure }}, year) filter (where year >= totals.start_year) over series
                    as {{ name }}{{ ',' if not loop.last }}
            {% endfor %}
        from {{ totals }} as totals
        window series as (partition by variant, place_type, place_code, measure, activity_type)
    )
    where base is not null
{%- endmacro %}
