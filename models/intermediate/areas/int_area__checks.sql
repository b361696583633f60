with own as (
    select area_code from {{ ref('stg_my_areas') }}
),

problems as (
    {{ unplaced_districts('own', 'geography/my_areas') }}
)

{{ refuse('problems') }}
