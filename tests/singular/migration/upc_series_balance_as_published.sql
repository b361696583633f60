with cells as (
    {{ unexplained_in_series(['published', 'upc_international', 'upc_by_type']) }}
)

-- The three series leave the same change unexplained, which is none where the published balances.
select
    area_code,
    sex,
    age,
    year,
    min(unexplained) as least_unexplained,
    max(unexplained) as most_unexplained
from cells
group by all
having count(unexplained) <> 3 or {{ differs('min(unexplained)', 'max(unexplained)') }}
