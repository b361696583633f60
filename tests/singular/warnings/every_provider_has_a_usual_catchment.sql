select
    provider_code || ' has no district at catchment_threshold, so it keeps its largest, '
    || area_code || '.' as message
from {{ ref('int_catchment__provider_shares') }}
where
    not meets_threshold
    and exists (
        select 1 from {{ ref('catchment_shares') }} as used
        where used.method = 'provider_share'
    )
union all
select distinct
    provider_code || ' has no activity from the projection''s districts, so it has no catchment.'
        as message
from {{ ref('int_catchment__placed') }}
where provider_code not in (select used.provider_code from {{ ref('catchment_shares') }} as used)
