select * exclude (given_icb) from {{ ref('int_catchment__providers') }}
