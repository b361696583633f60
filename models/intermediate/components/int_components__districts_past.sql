with base as (
    select * from {{ ref('int_projection__district_base') }}
),

modelled as (
    select
        births.area_code,
        births.year,
        list_sum(births.people) as births,
        list_sum(deaths.people) as deaths
    from base as births
    inner join {{ ref('int_vital__deaths') }} as deaths using (area_code, year)
    where births.base_variant = 'updated' and births.component = 'births'
),

years as (
    select
        changes.area_code,
        changes.year,
        -- A change from one side of a census to the other is mostly revision.
        coalesce(
            changes.start_source = earlier.source and changes.end_source = changes.source, false
        ) as is_comparable
    from {{ ref('int_updated__changes') }} as changes
    inner join {{ ref('int_updated__changes') }} as earlier
        on changes.area_code = earlier.area_code and changes.year = earlier.year + 1
    inner join {{ ref('int_updated__districts') }} as districts
        on changes.area_code = districts.area_code and changes.year <= districts.jump_off
)

select
    area_code,
    year,
    coalesce(records.births, modelled.births) as births,
    coalesce(records.deaths, modelled.deaths) as deaths,
    records.internal_migration,
    records.international_migration,
    case
        when not years.is_comparable then 'revised'
        when records.births is null then 'modelled'
        else 'recorded'
    end as basis
from years
left join {{ ref('int_vital__records') }} as records using (area_code, year)
left join modelled using (area_code, year)
where coalesce(records.births, modelled.births) is not null
