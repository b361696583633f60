with lookups as (
    select area_code from {{ ref('int_geography__areas') }}
),

-- Estimates need no lookups, and without them there is nothing to check a code against.
checkable as (
    select area_code from {{ ref('int_estimates__editions') }}
    where exists (select 1 from lookups)
),

problems as (
    {{ unplaced_districts('checkable', 'estimates/') }}
    union all
    {{ broken_mergers(ref('stg_estimates_districts'), 'estimates/', ['source', 'year']) }}
)

{{ refuse('problems') }}
