select * from {{ ref('raw_successors') }}
