with years as (
    select
        *,
        cast(unnest(generate_series(
            base_year,
            (select max(spans.last_year) from {{ ref('int_projection__extents') }} as spans)
        )) as integer) as year
    from {{ ref('int_capacity__targets') }}
),

rules as (
    select * from {{ ref('int_capacity__rules') }}
),

scenarios as (
    select distinct scenario from rules
),

-- A trust's own rule comes before one for all. What came before the base year is in its figures.
changes as (
    select
        scenarios.scenario,
        years.provider_code,
        years.measure,
        years.follows,
        years.base_year,
        years.year,
        coalesce(first(rules.yearly_change order by rules.provider_code nulls last), 0) as change
    from years
    cross join scenarios
    left join rules
        on
            scenarios.scenario = rules.scenario and years.subject = rules.subject
            and coalesce(rules.provider_code, upper(years.provider_code))
            = upper(years.provider_code)
            and years.year between greatest(rules.from_year, years.base_year + 1) and coalesce(
                rules.to_year, 9999
            )
    group by all
),

practices as (
    select
        * exclude (scenario, change),
        scenario as practice,
        'unchanged' as method,
        product(1 + change)
            over (partition by scenario, provider_code, measure order by year)
            as factor
    from changes
    union all by name
    select
        * exclude (subject, driver, base),
        unnest(if(follows is null, ['unchanged'], ['unchanged', 'past_trend'])) as practice,
        practice as method,
        1 as factor
    from years
)

select
    practices.practice,
    practices.provider_code,
    practices.measure,
    practices.year,
    practices.factor
    * exp({{ faded('coalesce(scores.yearly_trend, 0)', '(practices.year - practices.base_year)') }})
        as factor,
    {{ hospital_half_width('scores.spread', 'practices.year - practices.base_year') }}
        as half_width,
    practices.year - practices.base_year > scores.longest_horizon as is_extrapolated
from practices
left join {{ ref('int_capacity__scores') }} as scores
    on practices.follows = scores.measure and practices.method = scores.method
order by practices.provider_code
