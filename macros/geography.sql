{% macro is_english_district(code) -%}
    regexp_matches({{ code }}, '^E0[6-9]')
{%- endmacro %}


{% macro england() -%}
    'E92000001'
{%- endmacro %}


{# A district's code starts with the letter of its nation. #}
{% macro country_of(code) -%}
    case left({{ code }}, 1)
        when 'E' then {{ ukdemog.england() }}
        when 'W' then 'W92000004'
        when 'S' then 'S92000003'
        when 'N' then 'N92000002'
    end
{%- endmacro %}


{# Sums `counts` to the boundary year's districts. Only rows of changed districts are regrouped. #}
{% macro recode_districts(relation, keys, counts) -%}
    select area_code, {{ (keys + counts) | join(', ') }}
    from {{ relation }}
    where area_code not in (
        select source_code from {{ ref('stg_district_overlaps') }} where is_within
    )
    union all
    select
        recodes.area_code,
        {% for key in keys %}source.{{ key }}, {% endfor %}
        {% for count in counts %}sum(source.{{ count }}){{ ', ' if not loop.last }}{% endfor %}
    from {{ relation }} as source
    inner join {{ ref('stg_district_overlaps') }} as recodes
        on source.area_code = recodes.source_code and recodes.is_within
    group by all
{%- endmacro %}


{# A message if English districts of `relation`, already recoded, are not in `areas`. #}
{% macro unplaced_districts(relation, folder) -%}
    select
        '{{ folder }}: these English districts cannot be placed among those of '
        || '{{ var("boundary_year") }}: ' || {{ ukdemog.listing('area_code') }} || '. Check the '
        || 'codes, the lookups in geography/ and the var boundary_year. A merger cannot be undone.'
        as message
    from (select distinct area_code from {{ relation }})
    where {{ ukdemog.is_english_district('area_code') }}
        and area_code not in (select area_code from {{ ref('int_geography__areas') }})
{%- endmacro %}


{# A message if recoding `relation` would count part of a merged district twice, or not at all. #}
{% macro broken_mergers(relation, folder, keys=[]) -%}
    select
        '{{ folder }}: a merged district needs each of its parts exactly once, and these lack or '
        || 'repeat one: ' || {{ ukdemog.listing('found') }} || '. Add the missing districts, remove '
        || 'the repeats, or set boundary_year to before the merger.' as message
    from (
        select
            recodes.area_code || ' (has ' || {{ ukdemog.listing('recodes.source_code') }} || ')'
                as found
        from (select distinct {{ (['area_code'] + keys) | join(', ') }} from {{ relation }}) as source
        inner join {{ ref('stg_district_overlaps') }} as recodes
            on source.area_code = recodes.source_code and recodes.is_within
        group by recodes.area_code, recodes.area_parts {% for key in keys %}, source.{{ key }}{% endfor %}
        having list_sort(flatten(list(recodes.source_parts))) <> recodes.area_parts
    )
{%- endmacro %}


{#
    As recode_districts, for tables that give a merged district whole in some years, in parts in
    others, or both. The whole wins, and a district with only some of its parts is left out.
#}
{% macro recode_whole_districts(relation, keys, count) -%}
    with coded as (
        select
            source.*,
            coalesce(recodes.area_code, source.area_code) as district_code,
            recodes.source_parts,
            recodes.area_parts
        from {{ relation }} as source
        left join {{ ref('stg_district_overlaps') }} as recodes
            on source.area_code = recodes.source_code and recodes.is_within
    )

    select district_code as area_code, {{ keys | join(', ') }}, sum({{ count }}) as {{ count }}
    from coded
    anti join coded as whole
        on coded.district_code = whole.district_code
        {% for key in keys %} and coded.{{ key }} = whole.{{ key }} {% endfor %}
        and list_has_all(whole.source_parts, coded.source_parts)
        and (len(whole.source_parts), whole.area_code) > (len(coded.source_parts), coded.area_code)
    group by district_code, area_parts, {{ keys | join(', ') }}
    having area_parts is null or list_sort(flatten(list(source_parts))) = area_parts
{%- endmacro %}
