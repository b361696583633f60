with led as (
    select
        *,
        'housing_led' as variant,
        households_a_dwelling * dwellings - households as gap,
        true as is_moved
    from {{ ref('int_housing__stock') }}
)

select * from ({{ housing_factor_lists('led') }})
