with widths as (
    {% for mart, key, value in [
        ('population_intervals', 'age_band', 'population'), ('demand_intervals', 'activity_type', 'demand')
    ] %}
        select
            '{{ mart }}' as mart,
            place_type,
            place_code,
            {{ key }} as measure,
            year,
            (interval_upper - interval_lower) / {{ value }} as width
        from {{ ref(mart) }}
        where {{ value }} > 0
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select * from widths
qualify
    width
    < lag(width) over (partition by mart, place_type, place_code, measure order by year) - 1e-9
