-- depends_on: {{ ref('int_housing__checks') }}
with planned as (
    select
        *,
        households_a_dwelling * extra_dwellings as gap,
        false as is_moved
    from {{ ref('int_housing__dwellings') }}
    where is_plan
)

select * from ({{ housing_factor_lists('planned') }})
