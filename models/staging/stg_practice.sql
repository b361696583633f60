select
    * replace (
        -- A change with no last year is made at once.
        if(change is null, to_year, coalesce(to_year, from_year)) as to_year,
        coalesce(relative_stay, 1) as relative_stay
    )
from {{ ref('raw_practice') }}
