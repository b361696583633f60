-- An id that depends on nothing else is the same on every run.
select
    entrant_id,
    year,
    person_id
from {{ ref('replenishing_population') }}
where entrant_id is distinct from concat(year, '-', person_id)
