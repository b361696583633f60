with expected as (
    select
        runs.variant,
        runs.country_code,
        runs.jump_off,
        components.component,
        unnest(generate_series(
            runs.first_year + cast(components.component = 'births' as integer), runs.last_year
        )) as year
    from {{ ref('int_projection__runs') }} as runs
    cross join unnest(['population', 'births']) as components (component)
)

select
    variant,
    country_code,
    component,
    year
from expected
full join {{ ref('int_projection__multipliers') }} as actual
    using (variant, country_code, component, year)
where
    {{ is_not_a_grid('actual.multipliers', 'component') }}
    -- No variant rewrites the estimates.
    or (year <= expected.jump_off and list_distinct(actual.multipliers) <> [1])
