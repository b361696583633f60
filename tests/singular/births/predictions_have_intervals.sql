select * from {{ ref('births_nowcast') }}
where type = 'predicted' and (interval_lower is null or interval_upper is null)
