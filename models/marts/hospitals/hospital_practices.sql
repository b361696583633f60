select
    rules.scenario as practice,
    first(rules.measure order by rules.is_activity) as measure,
    rules.yearly_change,
    rules.provider_code,
    rules.from_year,
    rules.to_year,
    rules."row" in (select reach."row" from {{ ref('int_hospital__reach') }} as reach)
        as has_effect,
    rules.change,
    rules.relative_stay
from {{ ref('int_hospital__rules') }} as rules
group by
    rules.scenario, rules."row", rules.yearly_change, rules.provider_code, rules.from_year,
    rules.to_year, rules.change, rules.relative_stay
