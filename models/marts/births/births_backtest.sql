select
    method,
    area_code,
    origin,
    horizon_months,
    actual_births,
    predicted_births,
    interval_lower,
    interval_upper,
    fallback
from {{ ref('int_births__backtest') }}
order by area_code, method, origin, horizon_months
