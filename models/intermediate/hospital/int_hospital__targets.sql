-- depends_on: {{ ref('int_hospital__checks') }}
with bases as (
    select * from {{ ref('int_hospital__bases') }}
)

select
    provider_code,
    measure,
    follows,
    curve as subject,
    base_year,
    1 / {{ occupancy_of('measure') }} as scale
from bases
union all by name
select
    provider_code,
    replace(streams.measure, 'admissions', 'stay') as measure,
    beds.curve as subject,
    beds.base_year,
    streams.measure as stay_of
from bases as beds
inner join bases as streams using (provider_code)
where
    beds.measure = 'beds_occupied'
    and streams.measure in ('emergency_admissions', 'planned_admissions')
union all by name
select
    places.place_code as provider_code,
    curves.measure,
    curves.measure as subject,
    true as is_activity,
    greatest(
        coalesce(
            first(curves.counts_year order by curves.provider_code nulls last),
            (select settings.start_year from {{ ref('int_health__settings') }} as settings)
        ),
        (
            select max(spans.first_year) from {{ ref('int_projection__extents') }} as spans
            where spans.measure = 'population' and spans.country_code = {{ england() }}
        )
    ) as base_year
from {{ ref('int_places__directory') }} as places
inner join {{ ref('int_measures__curves') }} as curves
    on coalesce(curves.provider_code, places.place_code) = places.place_code
semi join
    {{ ref('int_hospital__rules') }} as rules
    on curves.measure = rules.subject and rules.is_activity
where places.place_type = 'provider'
group by places.place_code, curves.measure
