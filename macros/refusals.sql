{# An aggregate: the distinct values as text. Null for none, which makes a whole message null. #}
{% macro listing(expression, most=40) -%}
    (
        array_to_string(list_slice(list_sort(list(distinct {{ expression }})), 1, {{ most }}), ', ')
        || case
            when count(distinct {{ expression }}) > {{ most }}
                then ' and ' || (count(distinct {{ expression }}) - {{ most }}) || ' more'
            when count(*) > 0 then ''
        end
    )
{%- endmacro %}


{# Ends a checks model. Failing in a model, not a test, stops `dbt run` as well as `dbt build`. #}
{% macro refuse(problems) -%}
    select
        cast(error(
            coalesce((select 'In the data folder ' || max(path) || ': ' from ukdemog_audit.data_folder), '')
            || string_agg(message, chr(10) order by message)
        ) as varchar) as problem
    from {{ problems }}
    where message is not null
    having count(*) > 0
{%- endmacro %}


{# Whether `name` belongs to one of ONS's variants, to ours or to a national scenario. #}
{% macro is_a_taken_name(name) -%}
    regexp_replace(lower({{ name }}), '^updated_', '') in (
        select unnest([named.variant, named.npp_variant]) from {{ ref('npp_variants') }} as named
        union
        select published.variant from {{ ref('snpp_variants') }} as published
        union
        select lower(national.scenario) from {{ ref('stg_scenarios') }} as national
        union
        select unnest(['ppp', 'simple', 'updated', 'housing_led', 'housing_known'])
    )
{%- endmacro %}
