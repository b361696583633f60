select * from {{ ref('int_places__sums') }}
-- A district is stored once, though it may also be its own county.
union all by name
select
    shares.place_type,
    shares.place_code,
    districts.base_variant,
    districts.component,
    districts.year,
    districts.country_code,
    districts.people,
    1 as nations
from {{ ref('int_projection__district_base') }} as districts
inner join {{ ref('int_places__shares') }} as shares
    on districts.area_code = shares.area_code and districts.area_code = shares.place_code
where shares.place_type <> 'provider'
