{# Dated counts on the boundary year's districts. One that lacks a part that day is left missing. #}
{% macro recode_dated_counts(relation, name) -%}
    select
        coalesce(recodes.area_code, source.area_code) as area_code,
        source.date,
        case
            when count(recodes.area_code) = 0 then sum(source.value)
            when sum(len(recodes.source_parts)) = max(len(recodes.area_parts)) then sum(source.value)
        end as {{ name }},
        not list_unique(flatten(list(coalesce(recodes.source_parts, []))))
            = coalesce(sum(len(recodes.source_parts)), 0) as is_counted_twice
    from {{ relation }} as source
    left join {{ ref('stg_district_overlaps') }} as recodes
        on source.area_code = recodes.source_code and recodes.is_within
    group by all
{%- endmacro %}


{# The nearest known `column` before or after each date of an area, with its date. #}
{% macro nearest_known(column, value, side) -%}
    {{ 'last_value' if side == 'before' else 'first_value' }}(
        case when {{ column }} is not null then {{ value }} end ignore nulls
    ) over (
        partition by area_code order by date rows between
        {{ 'unbounded preceding and current row' if side == 'before' else 'current row and unbounded following' }}
    )
{%- endmacro %}


{# An area's `column`, linear by month between its known values, and held beyond them. #}
{% macro interpolated(column) -%}
    {% set earlier = ukdemog.nearest_known(column, column, 'before') %}
    {% set later = ukdemog.nearest_known(column, column, 'after') %}
    {% set since = ukdemog.nearest_known(column, 'date', 'before') %}
    {% set until = ukdemog.nearest_known(column, 'date', 'after') %}
    coalesce(
        {{ column }},
        {{ earlier }} + ({{ later }} - {{ earlier }})
            * date_diff('month', {{ since }}, date) / date_diff('month', {{ since }}, {{ until }}),
        {{ earlier }},
        {{ later }}
    )
{%- endmacro %}


{# The backtest's scores, by method, level of area and `dimension`. #}
{% macro births_scores(dimension, excluded_areas) -%}
    select
        trials.method,
        areas.area_level,
        trials.{{ dimension }},
        100 * avg(abs(predicted_births - actual_births) / nullif(actual_births, 0)) as mape,
        avg(abs(predicted_births - actual_births)) as mae,
        avg(cast(actual_births between interval_lower and interval_upper as integer)) as coverage,
        avg(
            interval_upper - interval_lower + 2 / (1 - {{ var('births_interval_level') }})
            * greatest(interval_lower - actual_births, actual_births - interval_upper, 0)
        ) as interval_score,
        count(*) as forecasts
    from {{ ref('int_births__backtest') }} as trials
    inner join {{ ref('int_geography__areas') }} as areas on trials.area_code = areas.area_code
    where not list_contains({{ ukdemog.text_list(excluded_areas) }}, trials.area_code)
    group by all
    order by all
{%- endmacro %}
