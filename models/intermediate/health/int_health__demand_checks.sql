with problems as (
    select message from {{ ref('int_health__missing_life_tables') }}
    where exists (select 1 from {{ ref('int_health__curves') }})
)

{{ refuse('problems') }}
