select message from {{ ref('int_health__missing_life_tables') }}
