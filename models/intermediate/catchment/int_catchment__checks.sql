with problems as (
    {{ unplaced_districts(ref('int_catchment__placed'), 'catchments/') }}
    union all
    select
        'catchments/: no lookup in geography/ gives a district for these English LSOAs or MSOAs: '
        || {{ listing('area_code', 10) }}
        || '. Add the lookup of the census that they are from.'
    from {{ ref('int_catchment__origins') }}
    where left(area_code, 3) in ('E01', 'E02')
    union all
    select
        'catchments/: the list of successors leads in a circle from '
        || {{ listing('links.provider_code') }}
        || '. Remove the wrong row.'
    from {{ ref('int_provider__successors') }} as links
    semi join {{ ref('stg_activity') }} as activity
        on links.provider_code = upper(activity.provider_code)
    where links.successors is null
    union all
    select
        own.place || ': these codes already name a hospital: ' || {{ listing('own.place_code') }}
        || '. Choose others.'
    from {{ ref('stg_my_areas') }} as own
    semi join {{ ref('int_catchment__placed') }} as activity
        on upper(own.place_code) = upper(activity.provider_code)
    group by own.place
    union all
    select
        'catchments/: activity from '
        || {{ listing("'''' || given_code || ''''") }}
        || ' is split by '
        || 'population, and one of those districts has none in snpp/ or estimates/. Add it there.'
    from {{ ref('int_catchment__origins') }}
    where share is null
    union all
    select
        'catchments/: none of the activity comes from a district of the projection. Its areas '
        || 'include ' || {{ listing('area_code', 5) }} || '.'
    from {{ ref('int_catchment__placed') }}
    where not exists (select 1 from {{ ref('int_catchment__activity') }})
)

{{ refuse('problems') }}
