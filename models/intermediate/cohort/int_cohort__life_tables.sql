with national as (
    select distinct
        npp_variant,
        substring(npp_variant, 2, 1) as mortality
    from {{ ref('stg_npp') }}
    where measure = 'population' and age = 0
)

select
    npp_variant as run,
    false as is_scenario,
    case
        when mortality = 'h' then 'hle'
        when mortality = 'l' then 'lle'
        when mortality = 'p' then 'ppp'
        -- Beside ONS's tables, the variants for which it publishes none take the principal's.
        when exists (
            select 1 from {{ ref('stg_life_tables') }} as published
            where published.source = 'ons'
        ) then 'ppp'
        when {{ wants_health() }} then npp_variant
        else 'ppp'
    end as life_table_variant
from national
union all
select
    scenario as run,
    true as is_scenario,
    case when mortality_scale <> 1 and {{ wants_health() }} then scenario else 'ppp' end
        as life_table_variant
from {{ ref('stg_scenarios') }}
