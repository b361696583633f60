select
    members.area_code,
    members.pool,
    members.provider_code,
    bases.measure,
    bases.follows,
    count(*) over area_measure as trusts,
    max(bases.base_year) over area_measure as base_year
from {{ ref('int_hospital__members') }} as members
inner join {{ ref('int_hospital__bases') }} as bases on members.provider_code = bases.provider_code
window area_measure as (partition by members.area_code, bases.measure)
