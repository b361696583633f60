select
    members.*,
    case
        when members.original_weight = 0 then 0
        else members.original_weight * cells.target / cells.old_weight
    end as weight
from {{ ref('int_survey__members') }} as members
left join {{ ref('int_survey__groups') }} as cells
    using (population, year, age_from, sex, ethnic_group)
