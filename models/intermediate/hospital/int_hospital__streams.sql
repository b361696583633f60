select
    variant,
    provider_code,
    year,
    {% for measure in [
        'admissions', 'episodes', 'emergency_admissions', 'planned_admissions', 'day_cases'
    ] -%}
        max(base * exp(growth)) filter (where measure = '{{ measure }}') as {{ measure }},
    {% endfor -%}
    -- A day case is one episode, and an inpatient may have several.
    coalesce((episodes - day_cases) / nullif(admissions - day_cases, 0), 1) as episodes_a_stay
from {{ ref('int_hospital__growth') }}
group by variant, provider_code, year
