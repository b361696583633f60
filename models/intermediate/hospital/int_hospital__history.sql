with years as (
    select
        *,
        'own' as source
    from {{ ref('int_hospital__own') }}
    union all by name
    select
        published.*,
        'published' as source
    from {{ ref('int_hospital__published') }} as published
    anti join {{ ref('int_hospital__own') }} using (provider_code, measure, year)
    where provider_code is not null
)

select
    *,
    -- A service that vanishes is likelier to be misfiled than shut, until it has stayed away.
    value > 0 or max(value) over (
        partition by provider_code, measure order by year
        range between 4 preceding and current row
    ) < 2 as is_sound
from years
