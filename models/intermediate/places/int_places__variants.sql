{# Not a CTE: a stored view loses `not materialized`, and each query would work out every row. #}
{% set parts %}(
    select
        multipliers.variant,
        multipliers.life_table_variant,
        people.place_type,
        people.place_code,
        component,
        year,
        people.nations,
        {{ times('people.people', 'multipliers.multipliers') }} as people
    from {{ ref('int_places__people') }} as people
    inner join {{ ref('int_projection__multipliers') }} as multipliers
        using (base_variant, country_code, component, year)
){% endset %}

select * exclude (nations) from {{ parts }}
where nations = 1
union all
select
    * exclude (parts),
    list_transform(
        parts[1],
        {{ numbered('amount') }} amount + parts[2][nth] + coalesce(parts[3][nth], 0)
        + coalesce(parts[4][nth], 0)
    ) as people
from (
    select
        * exclude (nations, people),
        list(people) as parts
    from {{ parts }}
    where nations > 1
    group by all
    having count(*) = max(nations)
)
