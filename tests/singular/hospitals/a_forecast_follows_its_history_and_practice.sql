{% set provider = least_of('int_hospital__bases', 'provider_code') %}

-- One trust, in every variant. All of them come through the same view.
with forecast as materialized (
    select
        *,
        year = min(year) over (partition by variant, practice, measure) as is_first,
        value / max(value) filter (where practice = 'unchanged')
            over (partition by variant, measure, year) as factor
    from {{ ref('hospital_forecast') }}
    where provider_code = {{ provider }}
),

latest as (
    select
        measure,
        max(year) as year,
        arg_max(value, year) as value
    from {{ ref('int_hospital__history') }}
    where is_sound and provider_code = {{ provider }}
    group by measure
),

steps as (
    select
        *,
        factor / lag(factor) over (partition by variant, practice, measure order by year)
        - 1 as step
    from forecast
    where
        value > 0 and measure not like '%stay'
        -- Other rules move several measures, and the tests of the account cover those.
        and practice in (
            select rules.scenario from {{ ref('int_hospital__rules') }} as rules
            left join {{ ref('hospital_effects') }} as effects on rules.subject = effects.rule
            group by rules.scenario
            having count(effects.rule) + count(rules.change) = 0
        )
)

select
    forecast.variant,
    forecast.practice,
    forecast.measure,
    forecast.year
from forecast
inner join latest on forecast.measure = latest.measure
where
    forecast.is_first
    and (forecast.year <> latest.year or {{ differs('forecast.value', 'latest.value') }})
union all
-- Each year's step from `unchanged` is none, or that of a rule that covers the year.
select
    steps.variant,
    steps.practice,
    steps.measure,
    steps.year
from steps
anti join {{ ref('stg_practice') }} as rules
    on
        steps.practice = rules.scenario and abs(steps.step - rules.yearly_change) < 1e-9
        and steps.year between coalesce(rules.from_year, 0) and coalesce(rules.to_year, 9999)
where abs(steps.step) > 1e-9
