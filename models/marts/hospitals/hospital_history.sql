select
    provider_code,
    measure,
    year,
    history.value,
    history.source,
    string_agg(doubts.finding, ' ' order by doubts.kind) as caveat
from {{ ref('int_hospital__history') }} as history
left join {{ ref('int_doubts__years') }} as doubts using (provider_code, measure, year)
group by all
order by provider_code, measure, year
