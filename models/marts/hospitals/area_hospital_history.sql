select
    members.area_code,
    history.measure,
    history.year,
    sum(history.value) as value,
    cast(members.trusts as integer) as trusts
from {{ ref('int_hospital__history') }} as history
inner join {{ ref('int_hospital__area_trusts') }} as members
    on
        history.provider_code = members.provider_code
        and replace(history.measure, '_open', '_occupied') = members.measure
group by members.area_code, history.measure, history.year, members.trusts
having count(*) = members.trusts
order by all
