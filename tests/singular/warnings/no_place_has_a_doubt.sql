with counted as (
    select
        replace(replace(place_type, 'provider', 'hospital'), '_', ' ') as kind_of_place,
        count(distinct place_code) as places
    from {{ ref('doubts') }}
    -- That is a file not given, and no disagreement.
    where kind is distinct from 'national_deaths'
    group by all
)

select
    'One source disagrees with another for '
    || string_agg(places || ' ' || kind_of_place || '(s)', ' and ' order by kind_of_place)
    || '. The table doubts, and each one''s briefing, say why and what to add.' as message
from counted
having count(*) > 0
