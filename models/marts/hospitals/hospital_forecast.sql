with demand as (
    select
        totals.variant,
        targets.provider_code,
        targets.measure,
        targets.base_year,
        targets.base,
        totals.year,
        totals.adjusted,
        totals.is_index and targets.base is null as is_index,
        totals.year = min(totals.year)
            over (partition by totals.variant, targets.provider_code, targets.measure) as is_first
    from {{ ref('int_measures__totals') }} as totals
    inner join {{ ref('int_capacity__targets') }} as targets
        on totals.place_code = targets.provider_code and totals.measure = targets.driver
    where totals.place_type = 'provider' and totals.year >= targets.base_year
),

-- Years before the projection starts follow the estimates.
steps as (
    select
        demand.*,
        unnest(coalesce(lead_ins.steps, [{ 'year': demand.year, 'multiple': 1 }])) as step
    from demand
    left join {{ ref('int_capacity__lead_ins') }} as lead_ins
        on
            demand.provider_code = lead_ins.provider_code and demand.measure = lead_ins.measure
            and demand.year = lead_ins.year and demand.is_first
),

grown as (
    select
        variant,
        provider_code,
        measure,
        is_index,
        step['year'] as year,
        case
            when base is null then adjusted
            else base * (
                adjusted * step[
                    'multiple'] / nullif(
                    max(adjusted * step['multiple'])
                    filter (where step['year'] = base_year)
                        over (partition by variant, provider_code, measure),
                    0
                )
            )
        end as value
    from steps
)

select
    grown.variant,
    practice.practice,
    provider_code,
    measure,
    year,
    grown.value * practice.factor as value,
    grown.value * practice.factor * exp(-practice.half_width) as interval_lower,
    grown.value * practice.factor * exp(practice.half_width) as interval_upper,
    practice.is_extrapolated,
    grown.is_index
from grown
inner join {{ ref('int_capacity__practice') }} as practice using (provider_code, measure, year)
where grown.value is not null
