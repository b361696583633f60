-- Other variants scale every area of a nation alike.
with totals as materialized (
    select
        base_variant as variant,
        place_code as area_code,
        year,
        sum(list_sum(people)) as people
    from {{ ref('int_places__people') }}
    where place_type = 'area' and component = 'population'
    group by all
),

levels as (
    select distinct
        members.place_code,
        members.area_level,
        levels.country_code
    from {{ ref('int_area__shares') }} as members
    inner join {{ ref('int_geography__full_levels') }} as levels
        on
            members.area_level = levels.area_level
            and {{ country_of('members.area_code') }} = levels.country_code
    where not members.is_users and len(levels.lacking) = 0
)

select
    country.variant,
    country.year,
    levels.country_code,
    levels.area_level,
    country.people,
    sum(parts.people) as in_parts
from totals as country
inner join levels on country.area_code = levels.country_code
left join totals as parts
    on
        country.variant = parts.variant
        and country.year = parts.year
        and levels.place_code = parts.area_code
group by all
-- A level that names a district which the country lacks has had that area left out, with a warning.
having
    {{ differs('sum(parts.people)', 'country.people') }}
    and not exists (
        select 1 from {{ ref('int_area__shares') }} as members
        where
            members.area_level = levels.area_level
            and members.area_code not in (select areas.area_code from {{ ref('areas') }} as areas)
    )
