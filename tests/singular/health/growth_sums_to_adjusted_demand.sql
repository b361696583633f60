{{ config(meta={'ignores_what_ifs': true}) }}

{% set growth = sample_of('demand_growth', 'provider', 'provider_code') %}
{% set start_year = '(select start_year from ' ~ ref('int_health__settings') ~ ')' %}

-- One provider's parts in the baseline, against its people and rates as rows.
with people as (
    select
        *,
        provider_code as place_code
    from {{ sample_of('catchment_population', 'provider', 'provider_code') }}
    where variant = {{ least_of('int_snpp__baseline', 'variant') }}
),

demand as (
    {{ demand_by_rows('people') }}
),

expected as (
    select
        *,
        arg_min(unadjusted, year) filter (where year >= {{ start_year }}) over series as base,
        arg_min(people, year) filter (where year >= {{ start_year }}) over series as base_people
    from demand
    window series as (partition by activity_type)
)

select
    activity_type,
    year,
    expected.adjusted
from expected
left join (
    select * from {{ growth }}
    where variant = {{ least_of('int_snpp__baseline', 'variant') }}
) as growth using (activity_type, year)
where
    expected.base_people > 0
    and (
        {{ differs('growth.base', 'expected.base') }}
        or {{ differs('growth.from_size', 'expected.base * (expected.people / base_people - 1)') }}
        or {{ differs('growth.base + from_size + from_age_structure', 'expected.unadjusted') }}
        or {{ differs('growth.from_health', 'expected.adjusted - expected.unadjusted') }}
    )
