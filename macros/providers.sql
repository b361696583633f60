{#
    `relation` with each closed trust's code changed to its one successor's. Rows are not summed, and
    keep the code that they were given, with the date of its merger.
#}
{% macro follow_mergers(relation) -%}
    select
        given.* replace (coalesce(spelt.provider_code, links.successor_code, given.provider_code) as provider_code),
        upper(given.provider_code) as reported_by,
        case when links.successor_code is not null then links.merged_on end as merged_on
    from {{ relation }} as given
    left join {{ ref('int_provider__successors') }} as links on upper(given.provider_code) = links.provider_code
    left join (
        select min(provider_code) as provider_code from {{ relation }} group by upper(provider_code)
    ) as spelt on links.successor_code = upper(spelt.provider_code)
{%- endmacro %}
