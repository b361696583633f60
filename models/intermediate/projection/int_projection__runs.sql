with spans as (
    select
        base_variant,
        country_code,
        min(first_year) as first_year,
        max(last_year) as last_year,
        max(jump_off) as jump_off
    from {{ ref('int_projection__extents') }}
    group by all
)

select
    variants.variant,
    variants.base_variant,
    variants.life_table_variant,
    spans.country_code,
    editions.nation,
    editions.base_year,
    spans.first_year,
    spans.last_year,
    spans.jump_off,
    variants.origin = 'scenario' or levels.npp_variant is not null as is_own_run,
    variants.run,
    -- A scenario is compared with our own run of the principal, so scales of 1 change nothing.
    if(is_own_run, 'ppp', bases.npp_variant) as reference_run
from {{ ref('int_projection__variants') }} as variants
inner join {{ ref('int_projection__variants') }} as bases on variants.base_variant = bases.variant
inner join spans on variants.base_variant = spans.base_variant
inner join {{ ref('int_cohort__editions') }} as editions
    on spans.country_code = editions.country_code
left join {{ ref('int_updated__levels') }} as levels
    on
        editions.country_code = levels.country_code and editions.base_year = levels.base_year
        and variants.npp_variant = levels.npp_variant and variants.base_variant = 'updated'
where
    (
        list_has_all(editions.npp_variants, [variants.npp_variant, reference_run])
        or levels.npp_variant is not null
    )
    and editions.last_year >= spans.last_year
    and (editions.is_default or variants.base_variant = 'updated')
qualify
    editions.base_year
    = max(editions.base_year) over (partition by variants.variant, spans.country_code)
