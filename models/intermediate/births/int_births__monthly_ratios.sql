with knots as (
    select
        area_code,
        date,
        series.gp_count,
        series.actual_births,
        series.is_count_filled,
        forecast.fallback,
        coalesce(series.actual_births / series.gp_count, forecast.ratio) as ratio,
        forecast.ratio - forecast.ratio_lower as margin_below,
        forecast.ratio_upper - forecast.ratio as margin_above
    from {{ ref('int_births__series') }} as series
    full join {{ ref('int_births__forecast') }} as forecast using (area_code, date)
),

-- Months before the first forecast step take its margins, as values are held beyond the known.
monthly as (
    select
        area_code,
        date,
        gp_count,
        actual_births,
        is_count_filled,
        {% for column in ['ratio', 'margin_below', 'margin_above'] %}
            {{ interpolated(column) }} as {{ column }},
        {% endfor %}
        min(case when actual_births / gp_count is not null then date end) over by_area
            as first_ratio_date,
        max(case when actual_births / gp_count is not null then date end) over by_area
            as last_ratio_date,
        max(fallback) over by_area as forecast_fallback,
        date_diff(
            'month',
            {{ nearest_known('actual_births', 'date', 'before') }},
            {{ nearest_known('actual_births', 'date', 'after') }}
        ) > 6 as spans_gap
    from knots
    window by_area as (partition by area_code)
),

typed as (
    select
        *,
        case
            when actual_births is not null then 'actual'
            when date > last_ratio_date then 'predicted'
            else 'interpolated'
        end as ratio_type
    from monthly
    where gp_count is not null
)

select
    area_code,
    date,
    ratio_type,
    ratio,
    case when ratio_type = 'predicted' then greatest(ratio - margin_below, 0) end as ratio_lower,
    case when ratio_type = 'predicted' then ratio + margin_above end as ratio_upper,
    gp_count,
    actual_births,
    nullif(concat_ws(
        ', ',
        case
            when ratio_type = 'predicted' then forecast_fallback
            when date < first_ratio_date then 'ratio_held'
            when ratio_type = 'interpolated' and spans_gap then 'missing_half_year'
        end,
        case when is_count_filled then 'count_filled' end
    ), '') as fallback
from typed
