with national as materialized (
    select
        bands.known_by,
        bands.horizon as national_horizon,
        measures.measure,
        measures.provider_code,
        {{ national_width('measures', 'bands') }} as national_width
    from {{ ref('int_intervals__measures') }} as measures
    cross join {{ ref('int_intervals__national') }} as bands
),

borne_out as (
    select
        own.* replace (greatest(own.local_width, if(
            own.is_demand and own.provider_code is null and not surer.is_surer,
            max(own.local_width) filter (where own.measure = 'all')
                over (partition by own.place_type, own.place_code, own.known_by, own.year),
            0
        )) as local_width)
    from {{ ref('int_intervals__local') }} as own
    left join {{ ref('int_intervals__surer') }} as surer
        on
            own.pooled_as = surer.place_type and own.place_code = surer.place_code
            and own.measure = surer.measure
)

select
    own.place_type,
    own.place_code,
    own.measure,
    own.is_today,
    own.origin,
    own.year,
    own.size_class,
    own.is_nation,
    own.is_demand,
    own.is_extrapolated,
    own.local_width,
    sqrt(pow(own.local_width, 2) + pow(national.national_width, 2)) as half_width
from borne_out as own
inner join national
    on
        own.known_by = national.known_by and own.national_horizon = national.national_horizon
        and own.measure = national.measure
        and own.provider_code is not distinct from national.provider_code
order by own.is_today, own.place_code
