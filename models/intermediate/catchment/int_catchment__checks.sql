with problems as (
    {{ unplaced_districts(ref('stg_activity'), 'catchments/') }}
    union all
    select
        'catchments/: none of the activity comes from a district of the projection. Its areas '
        || 'include ' || {{ listing('area_code', 5) }} || '.'
    from {{ ref('stg_activity') }}
    where not exists (select 1 from {{ ref('int_catchment__activity') }})
)

{{ refuse('problems') }}
