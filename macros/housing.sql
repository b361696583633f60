{#
    A window: the dwellings that a plan has added to recent building, up to each `year` of a `series`.
    A year with null `homes` carries on as before.
#}
{% macro extra_dwellings(homes, replaces_building, recent_building, series, year) -%}
    sum(coalesce({{ homes }} - case when {{ replaces_building }} then {{ recent_building }} else 0 end, 0))
        over (partition by {{ series }} order by {{ year }})
{%- endmacro %}


{#
    The rows of `cells`, with the `factor` on their people that closes housing_response of each
    district's gap in households. A plan's gap is what its extra dwellings hold. Any other is what all
    of the dwellings hold less the forecast, and its nation keeps its people of each sex and age.

    `cells` has `keys`, area_code, sex, age, people, rate, is_plan, dwellings, extra_dwellings and
    households_a_dwelling.
#}
{% macro housing_factors(cells, keys) -%}
    {% set keys = keys | join(', ') %}
    select
        * exclude (factor),
        factor * case
            when is_plan then 1
            else coalesce(sum(people) over nation / nullif(sum(people * factor) over nation, 0), 1)
        end as factor
    from (
        select
            *,
            {{ ukdemog.value_at_age(var('housing_age_weights'), 'age') }} as weight,
            greatest(1 + weight * coalesce(
                {{ var('housing_response') }} * case
                    when is_plan then households_a_dwelling * extra_dwellings
                    else households_a_dwelling * dwellings - sum(people * rate) over district
                end / nullif(sum(people * rate * weight) over district, 0),
                0
            ), 0) as factor
        from {{ cells }}
        window district as (partition by {{ keys }}, area_code)
    )
    window nation as (partition by {{ keys }}, sex, age)
{%- endmacro %}


{# What the row `housing` of int_places__factors does to the nth cell of a district's list. #}
{% macro housing_factor(housing, component) -%}
    coalesce(case when {{ component }} = 'births' then {{ housing }}.births_factor else {{ housing }}.factors[nth] end, 1)
{%- endmacro %}


{# Those factors on `updated` as lists, for rows like those of int_housing__dwellings. #}
{% macro housing_factor_lists(dwellings) -%}
    with cells as (
        select
            dwellings.*,
            people.sex,
            people.age,
            people.population as people,
            headship.rates[{{ ukdemog.cell('people.age') }}] as rate
        from {{ dwellings }} as dwellings
        inner join {{ ref('int_updated__population') }} as people using (area_code, year)
        inner join {{ ref('int_housing__headship') }} as headship using (area_code)
        where dwellings.year > dwellings.jump_off
    ),

    districts as (
        select
            variant,
            area_code,
            year,
            sum(people * (factor - 1) * rate) as extra_households,
            sum(people * (factor - 1)) as extra_people,
            coalesce(
                sum(people * factor) filter (where age = 0)
                / nullif(sum(people) filter (where age = 0), 0),
                1
            ) as births_factor,
            {{ ukdemog.by_cell('factor') }} as factors
        from ({{ ukdemog.housing_factors('cells', ['variant', 'year']) }})
        group by all
    )

    select
        * exclude (factors),
        {{ ukdemog.split_oldest('factors', 'list_resize([1], 22, 1)') }} as factors
    from districts
    order by area_code
{%- endmacro %}


{# The people of each place that has a district among the rows of `factors`. #}
{% macro housed_places(factors, has_sites) -%}
    with variants as (
        select distinct
            variant,
            year
        from {{ factors }}
    ),

    districts as materialized (
        select
            variants.variant,
            base.* exclude (base.people),
            case
                when housing.variant is null then base.people
                else list_transform(base.people, {{ ukdemog.numbered('amount') }} amount * {{ ukdemog.housing_factor('housing', 'base.component') }})
            end as people
        from {{ ref('int_projection__district_base') }} as base
        inner join variants on base.year = variants.year
        left join {{ factors }} as housing
            on
                variants.variant = housing.variant and base.area_code = housing.area_code
                and base.year = housing.year
        where base.base_variant = 'updated'
    ),

    changed as (
        select distinct
            housing.variant,
            shares.place_type,
            shares.place_code
        from {{ factors }} as housing
        inner join {{ ref('int_places__shares') }} as shares on housing.area_code = shares.area_code
    ),

    parts as (
        select * from {{ ref('int_places__parts') }}
        semi join changed using (place_type, place_code)
    ),

    places as (
        select * from ({{ ukdemog.sum_larger_places(
            'districts', 'parts', ['variant', 'component', 'year'], has_sites and ref('int_small_areas__plans')
        ) }})
        union all by name
        {{ ukdemog.districts_as_places('districts', 'variant') }}
    )

    select * exclude (nations) from places
    semi join changed using (variant, place_type, place_code)
    where
        (place_type <> 'served' or component <> 'households')
        and (place_type <> 'area' or place_code not in (select area_code from {{ factors }}))
    order by place_code
{%- endmacro %}


{# The condition that joins a `place` to its rows of `housed`. A district's serve as its own county's too. #}
{% macro is_housed(place, housed) -%}
    replace({{ place }}.place_type, 'area', 'district') = replace({{ housed }}.place_type, 'area', 'district')
    and {{ place }}.place_code = {{ housed }}.place_code and {{ place }}.year = {{ housed }}.year
    and {{ place }}.country_code = {{ housed }}.country_code
{%- endmacro %}
