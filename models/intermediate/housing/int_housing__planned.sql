-- depends_on: {{ ref('int_housing__checks') }}
with planned as (
    select * from {{ ref('int_housing__dwellings') }}
    where is_plan
)

select * from ({{ housing_factor_lists('planned') }})
