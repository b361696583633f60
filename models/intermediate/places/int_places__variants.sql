{# Not a CTE: a stored view loses `not materialized`, and each query would work out every row. #}
{% set parts %}(
    select
        multipliers.variant,
        multipliers.life_table_variant,
        people.place_type,
        people.place_code,
        people.component,
        people.year,
        people.nations,
        cast(null as varchar) as district_code,
        {{ times('coalesce(housed.people, people.people)', 'multipliers.multipliers') }} as people
    from {{ ref('int_places__people') }} as people
    {{ join_multipliers('people') }}
    left join {{ ref('int_places__housing') }} as housed
        on multipliers.variant = housed.variant
        and people.place_type = housed.place_type and people.place_code = housed.place_code
        and people.component = housed.component and people.year = housed.year
        and people.country_code = housed.country_code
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
union all
-- Stored, these would take tens of gigabytes.
select
    multipliers.variant,
    multipliers.life_table_variant,
    'small_area' as place_type,
    own.area_code as place_code,
    districts.component,
    districts.year,
    own.district_code,
    {{ small_area_people(
        'districts.people', 'own.shares', 'ahead.steps',
        factor='multipliers.multipliers[nth] * ' ~ housing_factor('housing', 'districts.component'),
        planned='planned.shares'
    ) }} as people
from {{ small_area_bases() }} as own
inner join {{ ref('int_projection__district_base') }} as districts
    on own.district_code = districts.area_code
inner join {{ ref('int_small_areas__steps') }} as ahead
    on {{ steps_to('districts.year', 'ahead', 'own') }}
{{ join_multipliers('districts') }}
left join {{ ref('int_housing__factors') }} as housing
    on
        multipliers.variant = housing.variant and districts.area_code = housing.area_code
        and districts.year = housing.year
left join {{ ref('int_small_areas__plans') }} as planned
    on
        multipliers.variant = planned.variant and own.area_code = planned.area_code
        and districts.year = planned.year
