select
    * exclude (place_code),
    place_code as area_code
from {{ ref('int_area__sums') }}
-- A unitary authority is its own county, and is not stored twice.
union all by name
select
    *,
    1 as nations
from {{ ref('int_projection__district_base') }}
where area_code in (
    select shares.area_code from {{ ref('int_area__shares') }} as shares
    where shares.place_code = shares.area_code
)
