-- Each branch reads the view for itself. From one CTE, every query would work out every row.
select
    * exclude (nations, people),
    cast(null as varchar) as district_code,
    people
from {{ ref('int_places__by_nation') }}
where nations = 1
union all
select
    * exclude (parts),
    cast(null as varchar) as district_code,
    list_transform(
        parts[1],
        {{ numbered('amount') }} amount + parts[2][nth] + coalesce(parts[3][nth], 0)
        + coalesce(parts[4][nth], 0)
    ) as people
from (
    select
        * exclude (nations, people),
        list(people) as parts
    from {{ ref('int_places__by_nation') }}
    where nations > 1
    group by all
    having count(*) = max(nations)
)
union all
select * exclude (shares, cells, estimate_year) from {{ ref('int_places__small_areas') }}
