with years as (
    select
        *,
        cast(unnest(generate_series(
            base_year,
            (select max(spans.last_year) from {{ ref('int_projection__extents') }} as spans)
        )) as integer) as year
    from {{ ref('int_hospital__targets') }}
),

scenarios as (
    select distinct scenario from {{ ref('int_hospital__rules') }}
),

practices as (
    select
        scenario as practice,
        'unchanged' as method
    from scenarios
    union all
    select
        -- A scenario that the user has already called central keeps its name.
        method
        || if(method in (select lower(taken.scenario) from scenarios as taken), ' (built in)', '')
            as practice,
        method
    from unnest(['unchanged', 'past_trend', 'central']) as methods (method)
),

steps as (
    select
        practices.*,
        {% for stream in ['whole', 'emergency', 'planned', 'day_case'] -%}
            coalesce(product(reach.step) filter (where reach.stream = '{{ stream }}'), 1)
                as {{ stream }}_step,
        {% endfor -%}
        years.*
    from years
    inner join practices on years.is_activity is null or practices.method = 'unchanged'
    left join {{ ref('int_hospital__reach') }} as reach
        on
            practices.practice = reach.scenario and years.provider_code = reach.provider_code
            and years.measure = reach.measure and years.year = reach.year
    group by all
),

factors as (
    select
        steps.* exclude (whole_step, emergency_step, planned_step, day_case_step),  -- noqa: RF02
        steps.subject in ('bed_days', 'births') as is_beds,
        steps.year - steps.base_year as horizon,
        {{ faded('coalesce(trends.yearly_trend, 0)', 'horizon') }} as trend,
        product(steps.whole_step) over so_far as factor,
        product(steps.emergency_step) over so_far as emergency_factor,
        product(steps.planned_step) over so_far as planned_factor,
        product(steps.day_case_step) over so_far as day_case_factor
    from steps
    left join {{ ref('int_hospital__scores') }} as trends
        on
            if(steps.stay_of is null, steps.follows, 'beds_occupied') = trends.measure
            and trends.method = 'past_trend' and trends.pool = 'trust'
    window so_far as (
        partition by steps.practice, steps.provider_code, steps.measure order by steps.year
    )
)

select
    factors.* exclude (factor, scale, follows),  -- noqa: RF02
    coalesce(factors.follows, factors.measure) as follows,
    factors.factor * coalesce(
        factors.scale,
        -- A stay is its beds over its admissions, under the same practice.
        1 / admissions.factor
        / exp({{ change_under('factors.method', 'false', 0, 'admissions.trend') }}),
        1
    ) as factor,
    {{ hospital_half_width(
        'scores.measure', 'scores.spread * scales.scale', 'scores.swing', 'factors.horizon'
    ) }} as half_width,
    factors.horizon > scores.longest_horizon as is_extrapolated
from factors
left join factors as admissions
    on
        factors.practice = admissions.practice and factors.provider_code = admissions.provider_code
        and factors.stay_of = admissions.measure and factors.year = admissions.year
left join {{ ref('int_hospital__scores') }} as scores
    on
        factors.follows = scores.measure and factors.method = scores.method
        and scores.pool = 'trust'
left join {{ ref('int_hospital__scales') }} as scales
    on
        factors.provider_code = scales.provider_code and factors.follows = scales.measure
        and factors.base_year = scales.year
order by factors.provider_code
