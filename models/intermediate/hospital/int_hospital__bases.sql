with latest as (
    select
        * exclude (own_curve),
        -- The trust's own ages serve, though a later total has been published.
        arg_max(own_curve, year) over (partition by provider_code, measure) as own_curve
    from {{ ref('int_hospital__history') }}
    where is_sound
    qualify year = max(year) over (partition by provider_code, measure)
),

open_trusts as (
    select places.place_code as provider_code
    from {{ ref('int_places__directory') }} as places
    anti join {{ ref('int_catchment__providers') }} as listed
        on places.place_code = listed.provider_code and listed.closed_on is not null
    anti join {{ ref('int_provider__successors') }} as links
        on upper(places.place_code) = links.provider_code
    where places.place_type = 'provider' and places.is_english
)

select
    latest.provider_code,
    figures.measure,
    figures.follows,
    figures.curve,
    latest.year as base_year,
    latest.value / {{ occupancy_of('figures.measure') }} as base,
    latest.source,
    if(figures.curve = 'births', null, latest.own_curve) as own_curve,
    case
        when figures.curve = 'births' then 'Births in its catchment'
        when latest.own_curve is not null then 'The trust''s own rates of ' || latest.own_curve
        else curves.basis
    end as basis
from latest
semi join open_trusts on latest.provider_code = open_trusts.provider_code
inner join {{ ref('hospital_figures') }} as figures on latest.measure = figures.follows
left join {{ ref('int_hospital__mixes') }} as curves
    on latest.provider_code = curves.provider_code and figures.curve = curves.curve
