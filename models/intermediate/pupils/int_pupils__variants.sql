with areas as (
    select * from {{ ref('int_pupils__areas') }}
),

children as materialized (
    select
        people.variant,
        areas.area_code,
        people.year,
        groups.year_group,
        {{ children_of('people.people', 'groups.year_group') }} as children
    from {{ ref('int_places__by_nation') }} as people
    inner join areas on people.place_type = areas.place_type and people.place_code = areas.area_code
    semi join {{ ref('int_projection__variants') }} as variants
        on people.variant = variants.variant and variants.base_variant = 'updated'
    cross join {{ year_groups() }} as groups
    where
        people.component = 'population' and people.place_type in ('district', 'area')
        and {{ is_due('people.variant') }}
        and people.year in {{ values_in('int_pupils__outlooks', ['if(is_today, year, null)']) }}
),

multiples as materialized (
    select
        children.variant,
        area_code,
        year,
        year_group,
        coalesce(children.children / nullif(updated.children, 0), 1) as multiple
    from children
    inner join {{ ref('int_pupils__children') }} as updated using (area_code, year, year_group)
),

-- A variant's extra children are on roll as the others are. Those who were counted stay as counted.
with_rolls as materialized (
    select
        multiples.variant,
        cohorts.area_code,
        cohorts.year_group,
        cohorts.year,
        cohorts.pupils * multiples.multiple / coalesce(nullif(at_origin.multiple, 0), 1) as pupils
    from {{ ref('int_pupils__cohorts') }} as cohorts
    inner join multiples
        on
            cohorts.area_code = multiples.area_code and cohorts.year = multiples.year
            and cohorts.year_group = multiples.year_group
    left join multiples as at_origin
        on
            multiples.variant = at_origin.variant and cohorts.area_code = at_origin.area_code
            and cohorts.origin = at_origin.year
            and cohorts.year_group - (cohorts.year - cohorts.origin) = at_origin.year_group
    where cohorts.is_today
),

without_rolls as (
    select
        own.variant,
        own.area_code,
        own.year_group,
        own.year,
        authority.pupils * coalesce(own.children / nullif(whole.children, 0), 0) as pupils
    from children as own
    inner join areas on own.area_code = areas.area_code
    anti join {{ ref('int_pupils__rolls') }} as rolls on own.area_code = rolls.area_code
    inner join with_rolls as authority
        on
            areas.authority_code = authority.area_code and own.variant = authority.variant
            and own.year = authority.year and own.year_group = authority.year_group
    inner join children as whole
        on
            areas.authority_code = whole.area_code and own.variant = whole.variant
            and own.year = whole.year and own.year_group = whole.year_group
)

select * from ({{ with_larger_areas('with_rolls', ['variant', 'year'], ['pupils']) }})
union all by name
select * from without_rolls
order by area_code
