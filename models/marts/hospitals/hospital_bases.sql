with caveats as (
    select
        provider_code,
        measure,
        string_agg(finding, ' ' order by kind, finding) as caveat
    from {{ ref('int_doubts__starts') }}
    group by all
)

select
    provider_code,
    measure,
    bases.base_year,
    bases.base,
    bases.source,
    bases.basis,
    caveats.caveat
from {{ ref('int_hospital__bases') }} as bases
left join caveats using (provider_code, measure)
