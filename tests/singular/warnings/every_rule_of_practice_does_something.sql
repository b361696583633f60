select
    place || ', row ' || "row" || ': this rule changes nothing, as no forecast of ' || min(measure)
    || ' has its years: they are in the latest figures already, or past the projection''s end.'
        as message
from {{ ref('int_capacity__reach') }}
group by place, "row"
having not bool_or(has_effect)
