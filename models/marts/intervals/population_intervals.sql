with by_band as (
    {% for place_type, mart, code in [
        ('district', 'district_population', 'area_code'),
        ('area', 'area_population', 'area_code'),
        ('provider', 'catchment_population', 'provider_code'),
    ] %}
        select
            '{{ place_type }}' as place_type,
            {{ code }} as place_code,
            year,
            case when age < 16 then 0 when age < 65 then 16 when age < 85 then 65 else 85 end
                as age_from,
            sum(population) as population
        from {{ ref(mart) }}
        where variant = 'updated'
        group by all
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

projected as (
    select
        by_band.place_type,
        by_band.place_code,
        bands.age_band,
        by_band.year,
        sum(by_band.population) as population
    from by_band
    inner join {{ age_bands() }} on by_band.age_from between bands.youngest and bands.oldest
    group by all
)

select
    projected.*,
    projected.population * exp(-widths.half_width) as interval_lower,
    projected.population * exp(widths.half_width) as interval_upper,
    widths.is_extrapolated
from projected
inner join {{ ref('int_intervals__widths') }} as widths using (place_type, place_code, year)
where not widths.is_demand and projected.age_band = widths.measure
order by 1, 2, 3, 4
