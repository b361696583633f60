select * from {{ ref('int_catchment__providers') }}
