select * from {{ ref('int_births__nowcast') }}
