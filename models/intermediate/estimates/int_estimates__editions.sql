with given as (
    select
        source,
        area_code,
        year
    from {{ ref('stg_estimates') }}
    -- The reader has checked that each district and year has every sex and age.
    where sex = 'female' and age = 0
),

files as (
    select
        source,
        max(year) as last_year,
        row_number() over (order by max(year) desc, count(distinct year) desc, source desc)
            as precedence
    from given
    group by source
)

select
    given.source,
    given.area_code,
    {{ country_of('given.area_code') }} as country_code,
    given.year,
    files.last_year,
    files.precedence,
    files.precedence = min(files.precedence) over (partition by given.area_code, given.year)
        as is_used
from given
inner join files on given.source = files.source
