with english as (
    select
        runs.variant,
        extents.area_code
    from {{ ref('int_projection__extents') }} as extents
    inner join {{ ref('int_projection__runs') }} as runs using (base_variant, country_code)
    where extents.measure = 'population' and extents.country_code = {{ england() }}
),

whole as (
    {{ whole_places(ref('int_area__shares'), 'place_code', 'english', ['variant']) }}
)

-- One view of health holds in every district, so its bounds add up.
-- `sum_districts` would sum every area and variant, whatever a query of this view asks for.
select
    districts.variant,
    shares.place_code as area_code,
    districts.activity_type,
    districts.year,
    sum(shares.share * districts.unadjusted) as unadjusted,
    sum(shares.share * districts.adjusted) as adjusted,
    sum(shares.share * districts.adjusted_low) as adjusted_low,
    sum(shares.share * districts.adjusted_high) as adjusted_high
from {{ ref('district_demand') }} as districts
inner join {{ ref('int_area__shares') }} as shares on districts.area_code = shares.area_code
inner join whole on districts.variant = whole.variant and shares.place_code = whole.place_code
group by districts.variant, shares.place_code, districts.activity_type, districts.year
