with projected as materialized (
    select * from {{ ref('int_hospital__demand') }}
    where {{ is_due('variant', also='updated') }}
),

first_years as (
    select
        variant,
        provider_code,
        driver,
        min(year) as first_year,
        arg_min(population, year) as population,
        arg_min(fixed_demand, year) as fixed_demand,
        arg_min(demand, year) as demand
    from projected
    group by all
),

-- Years before the projection starts follow the estimates.
demand as materialized (
    select * from projected
    union all
    select
        first_years.variant,
        provider_code,
        driver,
        lead_ins.year,
        first_years.population * lead_ins.population_ratio as population,
        first_years.fixed_demand * lead_ins.demand_ratio as fixed_demand,
        first_years.demand * lead_ins.demand_ratio as demand
    from first_years
    inner join {{ ref('int_hospital__lead_ins') }} as lead_ins
        using (provider_code, driver, first_year)
),

parts as (
    select
        variant,
        provider_code,
        drivers.measure,
        drivers.base,
        drivers.stream,
        drivers.share,
        later.year,
        later.population / at_base.population as people_ratio,
        later.fixed_demand / at_base.fixed_demand as fixed_ratio,
        later.demand / at_base.demand as ratio
    from {{ ref('int_hospital__drivers') }} as drivers
    inner join demand as at_base using (provider_code, driver)
    inner join demand as later using (variant, provider_code, driver)
    where
        at_base.year = drivers.base_year and later.year >= drivers.base_year
        and at_base.demand > 0 and later.demand > 0
),

growth as (
    select
        variant,
        provider_code,
        measure,
        year,
        base,
        ln(sum(share * ratio) / sum(share)) as growth,
        -- Only the bridge uses these two.
        case when measure = 'beds_occupied' then ln(sum(share * fixed_ratio) / sum(share)) end
            as fixed_growth,
        case when measure = 'beds_occupied' then ln(any_value(people_ratio)) end as people_growth,
        sum(share * ratio) filter (where stream = 'emergency') / sum(share * ratio)
            as emergency_part
    from parts
    group by variant, provider_code, measure, year, base
),

-- The growth in beds that `central` halves: that of `updated`, or failing that the baseline's.
usual as (
    select
        provider_code,
        measure,
        year,
        arg_max(growth, variant = 'updated') as usual_growth
    from growth
    where
        measure like '%bed%' and variant in (
            'updated', (select chosen.variant from {{ ref('int_snpp__baseline') }} as chosen)
        )
    group by all
)

select
    growth.*,
    usual.usual_growth
from growth
left join usual using (provider_code, measure, year)
order by provider_code, measure
