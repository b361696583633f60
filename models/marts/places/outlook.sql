with people as (
    select
        totals.place_type,
        totals.place_code,
        totals.measure,
        totals.year,
        totals.adjusted as value
    from {{ ref('int_measures__totals') }} as totals
    where
        totals.variant = 'updated' and totals.kind <> 'activity'
        and totals.place_type in ('district', 'area', 'served')
),

ranges as (
    select * from {{ ref('int_intervals__ranges') }}
    where
        variant = 'updated' and kind <> 'activity' and place_type in ('district', 'area', 'served')
),

figures as (
    select
        people.* replace (replace(people.place_type, 'served', 'provider') as place_type),
        words.label,
        words.unit,
        ranges.interval_lower,
        ranges.interval_upper
    from people
    inner join {{ ref('int_measures__counts') }} as words using (measure)
    left join ranges using (place_type, place_code, measure, year)
    union all by name
    select
        'provider' as place_type,
        forecast.provider_code as place_code,
        forecast.measure,
        forecast.year,
        words.label,
        words.unit,
        forecast.value,
        forecast.value * exp(-forecast.half_width) as interval_lower,
        forecast.value * exp(forecast.half_width) as interval_upper
    from {{ ref('int_hospital__forecast') }} as forecast
    inner join {{ ref('hospital_figures') }} as words on forecast.measure = words.measure
    where forecast.variant = 'updated' and forecast.method = 'central'
    union all by name
    select
        'area' as place_type,
        forecast.area_code as place_code,
        forecast.measure,
        forecast.year,
        words.label || ', at its trusts' as label,
        words.unit,
        forecast.value,
        forecast.interval_lower,
        forecast.interval_upper
    from {{ ref('int_hospital__area_forecast') }} as forecast
    inner join {{ ref('hospital_figures') }} as words on forecast.measure = words.measure
    where forecast.variant = 'updated' and forecast.method = 'central'
    union all by name
    select
        areas.place_type,
        pupils.area_code as place_code,
        words.measure,
        pupils.year,
        words.label,
        'pupils' as unit,
        pupils.pupils as value,
        pupils.interval_lower,
        pupils.interval_upper
    from {{ ref('int_pupils__ranges') }} as pupils
    inner join {{ ref('int_pupils__areas') }} as areas on pupils.area_code = areas.area_code
    inner join (
        values
        ('primary', 'primary_pupils', 'Primary pupils (reception to year 6)'),
        ('secondary', 'secondary_pupils', 'Secondary pupils (years 7 to 11)'),
        ('0', 'reception_pupils', 'Pupils in reception'),
        ('7', 'year_7_pupils', 'Pupils in year 7')
    ) as words (series, measure, label) on pupils.series = words.series
    where pupils.variant = 'updated'
),

doubts as (
    select
        figures.place_type,
        figures.place_code,
        figures.measure,
        string_agg(distinct doubts.finding, ' ' order by doubts.finding) as doubt
    from figures
    inner join {{ ref('int_doubts__all') }} as doubts
        on
            figures.place_type = doubts.place_type and figures.place_code = doubts.place_code
            and figures.measure = coalesce(doubts.measure, figures.measure)
    group by all
)

select
    place_code,
    measure,
    figures.year,
    places.place_name,
    place_type,
    places.level,
    figures.label,
    figures.unit,
    figures.value,
    figures.interval_lower,
    figures.interval_upper,
    doubts.doubt
from figures
inner join {{ ref('int_places__directory') }} as places using (place_type, place_code)
left join doubts using (place_type, place_code, measure)
where not places.is_duplicate
order by all
