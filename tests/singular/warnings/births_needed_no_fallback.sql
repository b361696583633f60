with labels as (
    select
        area_code,
        unnest(string_split(fallback, ', ')) as label
    from {{ ref('births_nowcast') }}
)

select
    'births_nowcast: the fallback ' || label || ' was used for '
    || {{ listing('area_code', 10) }} || '.' as message
from labels
group by label
