-- The percentiles that are reported are points of the grid over which the mean is taken.
with probabilities as (
    select
        step,
        step / 10000 - 0.5 as d,
        ln(step / (10000 - step)) as l
    from generate_series(10, 9999) as steps (step)
),

points as (
    select
        metalog.*,
        probabilities.*
    from {{ ref('stg_metalog') }} as metalog
    cross join probabilities
),

shares as (
    select
        sex,
        year,
        step,
        1 / (1 + exp(-(
            a1 + a4 * d + a5 * d * d + a7 * d * d * d + a9 * d * d * d * d
            + l * (a2 + a3 * d + a6 * d * d + a8 * d * d * d)
        ))) as share
    from points
)

select
    sex,
    year,
    avg(share) as mean,
    max(share) filter (where step = 500) as p05,
    max(share) filter (where step = 5000) as p50,
    max(share) filter (where step = 9500) as p95
from shares
group by all
