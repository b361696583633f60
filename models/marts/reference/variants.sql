select * exclude (run) from {{ ref('int_projection__variants') }}
