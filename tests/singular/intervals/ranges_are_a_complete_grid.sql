{% set scored %}(
    select distinct place_type, place_code from {{ ref('int_intervals__places') }} where is_today
){% endset %}

-- Every place with a record has every main band in every year ahead, once.
with expected as (
    select
        shares.place_type,
        shares.place_code,
        unnest(generate_series(min(districts.jump_off) + 1, min(districts.last_year))) as year
    from {{ ref('int_places__shares') }} as shares
    semi join {{ scored }} as scored using (place_type, place_code)
    inner join
        {{ ref('int_updated__districts') }} as districts
        on shares.area_code = districts.area_code
    group by shares.place_type, shares.place_code
),

actual as (
    select
        place_type,
        place_code,
        year,
        count(*) = count(distinct measure) as is_unique,
        list(measure) as measures
    from {{ ref('int_intervals__widths') }}
    where is_today
    group by all
)

select
    place_code,
    year
from expected
left join actual using (place_type, place_code, year)
where not coalesce(
    actual.is_unique and list_has_all(
        actual.measures,
        (
            select list(bands.age_band) from {{ ref('age_bands') }} as bands
            where bands.is_main
        )
    ),
    false
)
