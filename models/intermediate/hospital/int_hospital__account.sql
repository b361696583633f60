with measures as (
    select
        growth.* exclude (emergency_part),
        case growth.measure
            when 'admissions' then 1 / nullif(streams.admissions, 0)
            when 'episodes' then streams.episodes_a_stay / nullif(streams.episodes, 0)
        end as part_a_stay,
        coalesce(growth.emergency_part, streams.emergency_admissions * part_a_stay)
            as emergency_part,
        coalesce(1 - growth.emergency_part, streams.planned_admissions * part_a_stay)
            as planned_part,
        streams.day_cases / nullif(
            case growth.measure
                when 'admissions' then streams.admissions
                when 'episodes' then streams.episodes
            end,
            0
        ) as day_case_part
    from {{ ref('int_hospital__growth') }} as growth
    inner join {{ ref('int_hospital__streams') }} as streams using (variant, provider_code, year)
),

-- A stay is what makes its stream's admissions fill its part of the beds.
stays as (
    select
        beds.* exclude (measure, base, fixed_growth, people_growth, emergency_part), -- noqa: RF02
        unnest(['emergency_stay', 'planned_stay']) as measure,
        365 * beds.base * unnest([
            beds.emergency_part / nullif(streams.emergency_admissions, 0),
            (1 - beds.emergency_part) / nullif(streams.planned_admissions, 0)
        ]) as base,
        unnest([1, 0]) as emergency_part,
        unnest([0, 1]) as planned_part
    from {{ ref('int_hospital__growth') }} as beds
    inner join {{ ref('int_hospital__streams') }} as streams using (variant, provider_code, year)
    where beds.measure = 'beds_occupied'
)

select * exclude (part_a_stay) from measures
union all by name
select * from stays
where base is not null
