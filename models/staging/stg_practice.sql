select
    * replace (
        -- A change with no last year is made at once.
        coalesce(to_year, case when change is not null then from_year end) as to_year,
        coalesce(relative_stay, 1) as relative_stay
    )
from {{ ref('raw_practice') }}
