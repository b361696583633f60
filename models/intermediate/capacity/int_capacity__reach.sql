select
    rules.*,
    exists (
        select 1 from {{ ref('int_capacity__targets') }} as targets
        where
            targets.subject = rules.subject
            and upper(targets.provider_code)
            = upper(coalesce(rules.provider_code, targets.provider_code))
            and greatest(rules.from_year, targets.base_year + 1) <= least(
                rules.to_year,
                (select max(spans.last_year) from {{ ref('int_projection__extents') }} as spans)
            )
    ) as has_effect
from {{ ref('int_capacity__rules') }} as rules
