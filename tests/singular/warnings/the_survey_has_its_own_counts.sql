select
    'survey/: has no counts by age and sex, so its weights are for the people of '
    || {{ listing('countries.country_name') }} || ', from the estimates and then the principal '
    || 'projections. If the survey covers another area, add age_sex_counts.csv.' as message
from {{ ref('int_survey__national_counts') }} as counts
inner join {{ ref('countries') }} as countries
    on list_contains(counts.country_codes, countries.country_code)
having count(*) > 0
