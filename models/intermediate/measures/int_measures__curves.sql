select * from {{ ref('int_measures__counts') }}
union all by name
select
    * exclude (measure, label, first_age, follows_births),
    measure || if(follows_births, ' (by age)', '') as measure,
    label || if(first_age > 0, ', ages ' || first_age || '+', '')
    || if(follows_births, ', following women of each age', '') as label,
    'activity' as kind,
    'population' as component
from {{ ref('int_measures__activity') }}
union all by name
select * from {{ ref('int_measures__maternity') }}
