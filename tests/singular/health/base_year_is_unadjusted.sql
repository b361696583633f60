select * from {{ ref('health_status_age') }}
where
    year = (select min(earliest.year) from {{ ref('health_status_age') }} as earliest)
    and (p05 <> age or p50 <> age or p95 <> age)
