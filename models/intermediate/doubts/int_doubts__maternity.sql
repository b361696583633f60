with stays as (
    select
        bases.provider_code,
        bases.measure,
        365 * bases.base * {{ occupancy_of('bases.measure') }} / list_sum(births.people) as days
    from {{ ref('int_hospital__bases') }} as bases
    inner join {{ ref('int_places__sums') }} as births
        on bases.provider_code = births.place_code and bases.base_year = births.year
    where
        bases.curve = 'births' and bases.base > 0 and list_sum(births.people) > 0
        and births.place_type = 'served' and births.component = 'births'
        and births.base_variant = 'updated'
)

select
    provider_code,
    measure,
    'beds_a_birth' as kind,
    format(
        'It has {:.1f} days in a maternity bed for each birth among the people that it serves '
        || '(usually {:.1f}). So its beds may be misfiled, or its mothers come from another area '
        || 'than its other patients.',
        days,
        median(days) over (partition by measure)
    ) as finding,
    {{ give_own_counts('if they are wrong') }} as remedy
from stays
qualify {{ far_apart('days', 'median(days) over (partition by measure)', 3, 0) }}
