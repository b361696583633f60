{#
    Share x district, summed for each `place` and each of `keys`. `shares` has the place, area_code,
    share, and whichever of `keys` it varies by, which are listed in `by`. `extents` has the districts
    that there are for each of `groups`. A place that lacks one is left out, not partly summed.
#}
{% macro sum_districts(districts, shares, place, values, keys, extents, groups, by=[]) -%}
    {# Grouping by one number, in place of several texts, halves the time. #}
    select * from (
    with whole as materialized (
        select *, cast(row_number() over () as integer) as sum_id
        from ({{ ukdemog.whole_places(shares, place, extents, groups) }})
    ),

    sums as (
        select
            whole.sum_id,
            {% for key in keys %}districts.{{ key }}, {% endfor %}
            {% for value in values %}
                sum(shares.share * districts.{{ value }}) as {{ value }}{{ ',' if not loop.last }}
            {% endfor %}
        from {{ districts }} as districts
        inner join {{ shares }} as shares using ({{ (['area_code'] + by) | join(', ') }})
        inner join whole using ({{ (groups + [place]) | join(', ') }})
        group by all
    )

    select * exclude (sum_id) from whole inner join sums using (sum_id)
    )
{%- endmacro %}


{# The places of `members` that have every one of their districts in `extents`, for each group. #}
{% macro whole_places(members, place, extents, groups, aggregates=[]) -%}
    select
        {% for key in groups %}extents.{{ key }}, {% endfor %}
        {% for aggregate in aggregates %}{{ aggregate }}, {% endfor %}
        members.{{ place }},
        count(distinct left(members.area_code, 1)) as nations
    from (
        select *, count(*) over (partition by {{ place }}) as districts
        from (select distinct {{ place }}, area_code from {{ members }})
    ) as members
    inner join {{ extents }} as extents on members.area_code = extents.area_code
    group by all
    having count(*) = max(members.districts)
{%- endmacro %}


{# `sum_districts` for the published variants and `updated`, keeping each nation's part apart. #}
{% macro place_base(shares, place, by=[]) -%}
    {% set sums = ukdemog.sum_districts(
        ref('int_projection__district_base'), shares, place, ['people'],
        ['country_code', 'sex', 'age', 'year'],
        ref('int_projection__extents'), ['base_variant', 'measure'], by
    ) %}
    {{ ukdemog.compact_keys('(' ~ sums ~ ')') }}
{%- endmacro %}
