-- depends_on: {{ ref('int_projection__checks') }}
-- depends_on: {{ ref('int_cohort__checks') }}
with published as (
    select * from {{ ref('snpp_variants') }}
    where variant in (select found.variant from {{ ref('int_projection__coverage') }} as found)
),

updated as (
    select * from {{ ref('int_updated__nations') }}
),

baseline as (
    select variant from {{ ref('int_projection__baseline') }}
    where exists (select 1 from published) or exists (select 1 from updated)
),

-- A published baseline takes its own edition's variants, and `updated` any that run far enough.
national as (
    select distinct unnest(editions.npp_variants) as npp_variant
    from {{ ref('int_cohort__editions') }} as editions
    cross join baseline
    left join updated on editions.country_code = updated.country_code
    where if(
        baseline.variant = 'updated',
        editions.last_year >= updated.last_year and list_contains(editions.npp_variants, 'ppp'),
        editions.is_default and editions.country_code = {{ england() }}
    )
),

all_variants as (
    select
        variant,
        label,
        'published' as origin,
        npp_variant,
        variant as base_variant
    from published
    union all
    select distinct
        'updated' as variant,
        'Updated to the latest estimates' as label,
        'updated' as origin,
        'ppp' as npp_variant,
        'updated' as base_variant
    from updated
    union all
    select
        coalesce(named.variant, national.npp_variant) as variant,
        coalesce(named.label, 'National variant ' || national.npp_variant) as label,
        'derived' as origin,
        national.npp_variant,
        baseline.variant as base_variant
    from national
    cross join baseline
    left join {{ ref('npp_variants') }} as named on national.npp_variant = named.npp_variant
    where national.npp_variant <> 'ppp'
    union all
    select
        scenarios.scenario as variant,
        format(
            'Fertility x {}, mortality x {}, net migration x {} from {}',
            scenarios.fertility_scale,
            scenarios.mortality_scale,
            scenarios.migration_scale,
            scenarios.from_year
        ) as label,
        'scenario' as origin,
        'ppp' as npp_variant,
        baseline.variant as base_variant
    from {{ ref('raw_scenarios') }} as scenarios
    cross join baseline
)

select
    all_variants.variant,
    all_variants.label,
    all_variants.origin,
    all_variants.npp_variant,
    coalesce(tables.life_table_variant, 'ppp') as life_table_variant,
    all_variants.base_variant
from all_variants
left join {{ ref('int_health__variant_tables') }} as tables
    on
        tables.is_scenario = (all_variants.origin = 'scenario')
        and tables.run
        = case when tables.is_scenario then all_variants.variant else all_variants.npp_variant end
order by all_variants.origin, all_variants.variant
