with of_trusts as (
    select * from {{ ref('int_doubts__starts') }}
    union all by name
    select * from {{ ref('int_doubts__catchments') }}
    union all by name
    select * from {{ ref('int_doubts__maternity') }}
)

select
    'provider' as place_type,
    provider_code as place_code,
    * exclude (provider_code)
from of_trusts
union all by name
select * from {{ ref('int_doubts__trusts_together') }}
union all by name
select * from {{ ref('int_doubts__pupils') }}
union all by name
select * from {{ ref('int_doubts__areas') }}
union all by name
select * from {{ ref('int_doubts__districts') }}
union all by name
select * from {{ ref('int_doubts__deaths') }}
