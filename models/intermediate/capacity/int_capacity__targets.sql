-- depends_on: {{ ref('int_capacity__checks') }}
select
    provider_code,
    measure,
    follows,
    curve as subject,
    driver,
    base_year,
    base
from {{ ref('int_capacity__bases') }}
union all by name
select
    places.place_code as provider_code,
    curves.measure,
    curves.measure as subject,
    curves.measure as driver,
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
    {{ ref('int_capacity__rules') }} as rules
    on curves.measure = rules.subject and rules.is_activity
where places.place_type = 'provider'
group by places.place_code, curves.measure
