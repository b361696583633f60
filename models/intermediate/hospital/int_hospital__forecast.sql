select
    account.variant,
    practice.*,
    account.base,
    account.growth,
    account.fixed_growth,
    account.people_growth,
    account.base * practice.factor * exp({{ change_under(
        'practice.method', 'practice.is_beds', 'account.growth', 'practice.trend',
        usual_growth='coalesce(account.usual_growth, account.growth)'
    ) }}) * (
        1 + coalesce(account.emergency_part, 0) * (practice.emergency_factor - 1)
        + coalesce(account.planned_part, 0) * (practice.planned_factor - 1)
        + coalesce(account.day_case_part, 0) * (practice.day_case_factor - 1)
    ) as value
from {{ ref('int_hospital__account') }} as account
inner join {{ ref('int_hospital__practice') }} as practice
    on
        account.provider_code = practice.provider_code and account.measure = practice.follows
        and account.year = practice.year and practice.is_activity is null
