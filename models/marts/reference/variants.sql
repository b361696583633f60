-- depends_on: {{ ref('int_projection__checks') }}
-- depends_on: {{ ref('int_cohort__checks') }}
with published as (
    select * from {{ ref('snpp_variants') }}
    where variant in (select found.variant from {{ ref('int_projection__coverage') }} as found)
),

baseline as (
    select variant from published
    order by baseline_rank
    limit 1
),

national as (
    select distinct npp_variant from {{ ref('stg_npp') }}
    where npp_variant <> 'ppp'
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
    select
        coalesce(named.variant, national.npp_variant) as variant,
        coalesce(named.label, 'National variant ' || national.npp_variant) as label,
        'derived' as origin,
        national.npp_variant,
        baseline.variant as base_variant
    from national
    cross join baseline
    left join {{ ref('npp_variants') }} as named on national.npp_variant = named.npp_variant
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
    variant,
    label,
    origin,
    npp_variant,
    case substring(npp_variant, 2, 1)
        when 'h' then 'hle'
        when 'l' then 'lle'
        else 'ppp'
    end as life_table_variant,
    base_variant
from all_variants
order by origin, variant
