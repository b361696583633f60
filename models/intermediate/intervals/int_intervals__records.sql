{% set totals %}
    sums.place_type,
    sums.place_code,
    measures.measure,
    measures.is_scored,
    sums.origin,
    sums.year - sums.origin as horizon,
    case when measures.is_scored then list_dot_product(sums.forecasts, measures.weights) end
        as forecast,
    list_dot_product(sums.given_nation, measures.weights) as given_nation,
    list_dot_product(sums.actuals, measures.weights) as actual
{% endset %}

with sums as materialized (
    select * from {{ ref('int_intervals__sums') }}
),

own as (
    select
        *,
        provider_code as place_code,
        unnest(['provider', 'served']) as place_type
    from {{ ref('int_intervals__measures') }}
    where provider_code is not null
),

-- A cross join does not copy the weights to each row, as one on the provider would.
shared as materialized (
    select {{ totals }} from sums
    cross join {{ ref('int_intervals__measures') }} as measures
    where measures.provider_code is null
),

-- A provider's own rates come before those for all.
totals as (
    select shared.* from shared
    anti join own using (place_type, place_code, measure, is_scored)
    union all
    select {{ totals }} from sums
    inner join own as measures using (place_type, place_code)
)

-- There are millions of errors, so each keeps only what is read, to seven digits.
select
    place_type,
    place_code,
    measure,
    is_scored,
    horizon,
    list({
        'origin': origin,
        'size': cast(case when horizon = 1 then actual end as float),
        'error': cast(ln(actual / forecast) as float),
        'local_error': cast(ln(actual / given_nation) as float)
    }) as errors
from totals
where given_nation > 0 and actual > 0
group by all
order by is_scored, horizon
