{#
    Share x district, for each place of `shares`, each of `keys` and each nation. Each of `lists` has
    `cells` entries. A place that lacks one of its districts is left out, not partly summed.
#}
{% macro sum_places(districts, shares, keys, lists, cells=none) -%}
    {% set group = (['place_type', 'place_code'] + keys) | join(', ') %}
    select
        {{ group }},
        country_code,
        {% for name in lists %}
            list_slice([
                {%- for cell in ukdemog.written_out(range(1, (cells or ukdemog.list_length()) + 1)) -%}
                    sum(coalesce(cell_shares[{{ cell }}], share) * {{ name }}[{{ cell }}]){{ ', ' if not loop.last }}
                {%- endfor -%}
            ], 1, max(len({{ name }}))) as {{ name }},
        {% endfor %}
        cast(count(*) over (partition by {{ group }}) as integer) as nations
    from {{ districts }}
    inner join (
        select *, count(*) over (partition by place_type, place_code) as districts from {{ shares }}
    ) using (area_code)
    group by {{ group }}, country_code
    qualify sum(count(*)) over (partition by {{ group }}) = max(districts)
{%- endmacro %}


{#
    The people of each place of `parts`, which has rows like those of int_places__parts, from the lists
    in `districts`. `sites` has the shares that plans give to small areas, by variant.
#}
{% macro sum_larger_places(districts, parts, keys, sites=none) -%}
    with small_areas as (
        select
            own.area_code,
            districts.country_code,
            {% for key in keys %}districts.{{ key }}, {% endfor %}
            {{ ukdemog.small_area_people(
                'districts.people', 'own.shares', 'ahead.steps', planned=sites and 'planned.shares'
            ) }} as people
        from {{ ukdemog.small_area_bases() }} as own
        semi join {{ parts }} as parts on own.area_code = parts.area_code
        inner join {{ districts }} as districts on own.district_code = districts.area_code
        inner join {{ ref('int_small_areas__steps') }} as ahead
            on {{ ukdemog.steps_to('districts.year', 'ahead', 'own') }}
        {% if sites %}
            left join {{ sites }} as planned
                on districts.variant = planned.variant and own.area_code = planned.area_code
                and districts.year = planned.year
        {% endif %}
        where districts.component <> 'estimates'
    ),

    members as (
        select area_code, country_code, {{ keys | join(', ') }}, people from {{ districts }}
        union all
        select * from small_areas
    )

    {{ ukdemog.sum_places('members', parts, keys, ['people']) }}
{%- endmacro %}


{# A district is stored once, though it may also be its own county. #}
{% macro districts_as_places(districts, variant) -%}
    select
        shares.place_type,
        shares.place_code,
        districts.{{ variant }},
        districts.component,
        districts.year,
        districts.country_code,
        districts.people,
        1 as nations
    from {{ districts }} as districts
    inner join {{ ref('int_places__shares') }} as shares
        on districts.area_code = shares.area_code and districts.area_code = shares.place_code
    where shares.place_type not in ('provider', 'served')
{%- endmacro %}


{# The condition that joins a row of `multipliers` to one of `people`. Households take people's. #}
{% macro multiplies(multipliers, people) -%}
    {{ people }}.base_variant = {{ multipliers }}.base_variant and {{ people }}.year = {{ multipliers }}.year
    and {{ people }}.country_code = {{ multipliers }}.country_code
    and replace({{ people }}.component, 'households', 'population') = {{ multipliers }}.component
{%- endmacro %}


{% macro times(these, those) -%}
    list_transform({{ these }}, {{ ukdemog.numbered('amount') }} amount * {{ those }}[nth])
{%- endmacro %}
