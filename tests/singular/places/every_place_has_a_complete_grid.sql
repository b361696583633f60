with members as (
    select
        *,
        count(*) over (partition by place_type, place_code) as districts
    from {{ ref('int_places__shares') }}
),

expected as (
    select
        members.place_type,
        members.place_code,
        extents.base_variant,
        extents.measure as component,
        count(distinct extents.country_code) as nations,
        unnest(generate_series(max(extents.first_year), min(extents.last_year))) as year
    from members
    inner join {{ ref('int_projection__extents') }} as extents
        on members.area_code = extents.area_code
    group by members.place_type, members.place_code, extents.base_variant, extents.measure
    having count(*) = max(members.districts)
),

actual as (
    select
        place_type,
        place_code,
        base_variant,
        component,
        year,
        count(*) as parts,
        bool_or({{ is_not_a_grid('people', 'component') }}) as is_faulty
    from {{ ref('int_places__people') }}
    where component in ('population', 'births')
    group by all
)

select
    place_code,
    base_variant,
    component,
    year
from expected
full join actual using (place_type, place_code, base_variant, component, year)
where actual.parts is distinct from expected.nations or actual.is_faulty
