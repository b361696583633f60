with lookups as (
    select area_code from {{ ref('areas') }}
),

-- Estimates need no lookups, and without them there is nothing to check a code against.
checkable as (
    select area_code from {{ ref('int_estimates__editions') }}
    where exists (select 1 from lookups)
),

problems as (
    {{ unplaced_districts('checkable', 'estimates/') }}
    union all
    {{ broken_mergers(ref('raw_estimates') ~ ' where age = 0', 'estimates/', ['source', 'year']) }}
)

{{ refuse('problems') }}
