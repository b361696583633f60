select * from {{ ref('health_status_age') }}
where year <= start_year and (p05 <> age or p50 <> age or p95 <> age)
