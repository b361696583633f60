{# `relation` with each closed trust's code changed to its one successor's. Rows are not summed. #}
{% macro follow_mergers(relation) -%}
    select given.* replace (coalesce(spelt.provider_code, links.successor_code, given.provider_code) as provider_code)
    from {{ relation }} as given
    left join {{ ref('int_provider__successors') }} as links on upper(given.provider_code) = links.provider_code
    left join (
        select min(provider_code) as provider_code from {{ relation }} group by upper(provider_code)
    ) as spelt on links.successor_code = upper(spelt.provider_code)
{%- endmacro %}
