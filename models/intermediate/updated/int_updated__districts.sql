select
    editions.area_code,
    nations.* exclude (nations.whole_years)
from {{ ref('int_updated__nations') }} as nations
inner join {{ ref('int_estimates__editions') }} as editions
    on nations.country_code = editions.country_code and nations.jump_off = editions.year
where editions.is_used
