{% for place in ['widths', 'small'] %}
    {% set own_width = 'own.width' if place == 'small' else 'own.width * small.small_share' %}
    select
        {{ place }}.place_type,
        {{ place }}.place_code,
        widths.measure,
        widths.year,
        widths.year - widths.origin as horizon,
        {{ 1 if place == 'small' else 'coalesce(small.small_share, 0)' }} as small_share,
        widths.is_extrapolated or coalesce(own.is_extrapolated, false) as is_extrapolated,
        sqrt(pow(widths.local_width, 2) + coalesce(pow({{ own_width }}, 2), 0)) as local_width,
        sqrt(pow(widths.half_width, 2) + coalesce(pow({{ own_width }}, 2), 0)) as half_width
    from {{ ref('int_intervals__widths') }} as widths
    {% if place == 'small' %}
        inner join {{ ref('int_places__directory') }} as small
            on widths.place_type = 'district' and widths.place_code = small.district_code
    {% else %}
        left join {{ ref('int_intervals__own_areas') }} as small
            on widths.place_type = 'area' and widths.place_code = small.place_code
    {% endif %}
    left join {{ ref('int_intervals__small_areas') }} as own
        on
            small.level = own.level and widths.measure = own.measure
            and abs(widths.year - small.estimate_year) = own.horizon
    where widths.is_today
    {{ 'union all' if not loop.last }}
{% endfor %}
