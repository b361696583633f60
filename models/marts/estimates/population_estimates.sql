select * from {{ ref('int_estimates__people') }}
