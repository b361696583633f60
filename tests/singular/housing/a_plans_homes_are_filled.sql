with households as (
    select
        area_code,
        year,
        list_sum(people) as households
    from {{ ref('int_projection__district_base') }}
    where base_variant = 'updated' and component = 'households'
),

plans as (
    select
        effect.*,
        households.households,
        -- At the jump-off, which is the first year.
        arg_min(households.households / effect.dwellings, year)
            over (partition by effect.variant, area_code) as households_a_dwelling
    from {{ ref('housing_effect') }} as effect
    inner join households using (area_code, year)
    inner join {{ ref('int_housing__headship') }} as headship using (area_code)
    where effect.variant <> 'housing_led'
    -- While the rates still change, homes are filled at the rates that they end on.
    qualify min(year) over (partition by effect.variant, area_code) >= headship.fixed_from
)

select
    plans.variant,
    plans.area_code,
    plans.year
from plans
left join {{ ref('int_places__housing') }} as housed
    on
        plans.variant = housed.variant and plans.area_code = housed.place_code
        and plans.year = housed.year
        and housed.place_type = 'district' and housed.component = 'households'
where
    plans.extra_dwellings > 0
    and {{ differs(
        'list_sum(housed.people)',
        'plans.households + ' ~ var('housing_response') ~ ' * plans.households_a_dwelling * plans.extra_dwellings'
    ) }}
