with led as (
    select
        *,
        'housing_led' as variant,
        0 as extra_dwellings,
        false as is_plan
    from {{ ref('int_housing__stock') }}
)

select * from ({{ housing_factor_lists('led') }})
