{% set totals %}(
    select totals.*, coalesce(starts.start_year, 0) as start_year
    from {{ ref('int_measures__totals') }} as totals
    left join {{ ref('int_briefing__starts') }} as starts
        on replace(totals.place_type, 'small_area', 'district') = starts.place_type
        and coalesce(totals.district_code, totals.place_code) = starts.place_code
    where totals.kind <> 'hospital'
){% endset %}

select
    variant,
    place_type,
    place_code,
    measure,
    year,
    base,
    from_size,
    from_age_structure,
    from_health,
    adjusted as value,
    start_year,
    is_index
from ({{ growth_of(totals, 'adjusted') }})
where year >= start_year
