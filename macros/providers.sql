{#
    `relation` on today's trusts. A row of a trust that was split is repeated for each successor,
    with its share of the column `amount`. Rows are not summed, and keep the code of the trust that
    reported them, with the date of its merger.
#}
{% macro follow_mergers(relation, amount=none) -%}
    select
        given.* replace (
            coalesce(spelt.provider_code, routes.successor_code, given.provider_code) as provider_code
            {%- if amount %}, given.{{ amount }} * coalesce(routes.share, 1) as {{ amount }}{% endif %}
        ),
        coalesce(routes.reported_by, upper(given.provider_code)) as reported_by,
        routes.merged_on
    from {{ relation }} as given
    left join {{ ref('int_provider__routes') }} as routes on upper(given.provider_code) = routes.given_code
    left join (
        select min(provider_code) as provider_code from {{ relation }} group by upper(provider_code)
    ) as spelt on routes.successor_code = upper(spelt.provider_code)
{%- endmacro %}
