select * from {{ ref('raw_entrant_caps') }}
