-- depends_on: {{ ref('int_estimates__checks') }}
with latest_run as (
    select
        country_code,
        min(year) as first_estimate,
        max(year) as jump_off
    from {{ ref('int_estimates__years') }}
    group by country_code, unbroken_run
    qualify max(year) = max(max(year)) over (partition by country_code)
),

national as (
    select
        country_code,
        min(base_year) as first_year,
        max(last_year) as last_year
    from {{ ref('int_cohort__editions') }}
    where list_contains(npp_variants, 'ppp')
    group by country_code
),

published as (
    select
        {{ country_of('area_code') }} as country_code,
        min(first_year) as first_year,
        max(last_year) as last_year
    from {{ ref('int_snpp__coverage') }}
    group by all
),

spans as (
    select
        latest_run.country_code,
        latest_run.jump_off,
        greatest(latest_run.first_estimate, national.first_year, published.first_year)
            as first_year,
        least(
            coalesce(published.last_year, latest_run.jump_off + {{ var('updated_years') }}),
            national.last_year
        ) as last_year
    from latest_run
    inner join national on latest_run.country_code = national.country_code
    left join published on latest_run.country_code = published.country_code
)

select
    *,
    (
        select coalesce(list(whole.year), []) from {{ ref('int_cohort__whole_nations') }} as whole
        where
            whole.source = 'estimates'
            and whole.is_whole
            and whole.country_code = spans.country_code
    ) as whole_years
from spans
where last_year > greatest(jump_off, first_year)
