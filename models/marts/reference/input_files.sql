-- depends_on: {{ ref('raw_geography') }}
-- depends_on: {{ ref('raw_npp') }}
-- depends_on: {{ ref('raw_snpp') }}
-- depends_on: {{ ref('raw_activity') }}
-- depends_on: {{ ref('raw_life_tables') }}
-- depends_on: {{ ref('raw_health_series') }}
-- depends_on: {{ ref('raw_activity_rates') }}
-- depends_on: {{ ref('raw_mye') }}
-- depends_on: {{ ref('raw_abpe') }}
-- depends_on: {{ ref('raw_confidence') }}
-- depends_on: {{ ref('raw_base_population') }}
-- depends_on: {{ ref('raw_mortality') }}
-- depends_on: {{ ref('raw_crude_rates') }}
-- depends_on: {{ ref('raw_scenarios') }}
-- depends_on: {{ ref('raw_respondents') }}
-- depends_on: {{ ref('raw_survey_counts') }}
-- depends_on: {{ ref('raw_ethnic_groups') }}
-- depends_on: {{ ref('raw_entrant_caps') }}
-- depends_on: {{ ref('raw_births') }}
-- depends_on: {{ ref('raw_patients') }}
select
    path,
    input,
    sha256,
    "rows",
    is_demo
from ukdemog_audit.files_read
