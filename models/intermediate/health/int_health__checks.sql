with settings as (
    select * from {{ ref('int_health__settings') }}
),

needed as (
    select
        series.measure,
        series.sex
    from {{ ref('stg_health_series') }} as series
    inner join settings on settings.method = 'split_normal'
    group by all
    having count(series.years) filter (where series.start_year = {{ var('health_base_year') }}) = 0
),

at_65 as (
    select
        settings.*,
        coalesce(min(lives.year), 9999) as first_tabled,
        max(lives.year) as last_tabled
    from settings
    left join {{ ref('int_health__lives') }} as lives
        on settings.edition = lives.base_year and lives.age = 65
    group by all
),

metalog as (
    select min(year) as first_year from {{ ref('stg_metalog') }}
),

-- A life table may be there for its own sake.
wanted as (
    select * from at_65
    where
        exists (select 1 from {{ ref('stg_health_series') }})
        or exists (select 1 from {{ ref('stg_metalog') }})
),

problems as (
    select
        'Health status needs life expectancy at 65 in ' || base_year || ', the base year of the '
        || method || ' method. Add a life table that has it to life_tables/, or England''s '
        || 'principal projection to npp/.' as message
    from wanted
    where first_tabled > base_year
    union all
    select
        'The start year for health status is ' || start_year || ', and must be from ' || base_year
        || ' to ' || last_tabled || '. Set the var health_start_year.'
    from wanted
    where start_year not between base_year and last_tabled
    union all
    select 'The var health_method is metalog, which needs health/hsa_metalog_parameters.json.'
    from wanted
    where method = 'metalog' and not exists (select 1 from {{ ref('stg_metalog') }})
    union all
    select
        'The var health_method is split_normal, which needs health/longrun_ts_dfle_65.csv and '
        || 'health/longrun_ts_le_65.csv.'
    from wanted
    where method = 'split_normal' and not exists (select 1 from {{ ref('stg_health_series') }})
    union all
    select
        'health/hsa_metalog_parameters.json: starts in ' || metalog.first_year || ', and must '
        || 'start by ' || (wanted.base_year + 1) || ', the year after health_metalog_base_year.'
    from wanted
    cross join metalog
    where wanted.method = 'metalog' and metalog.first_year > wanted.base_year + 1
    union all
    select
        'health/hsa_metalog_parameters.json: the percentiles are out of order in '
        || {{ listing('year') }} || ', so the coefficients are not those of a distribution.'
    from {{ ref('int_health__metalog_shares') }}
    where not (p05 <= p50 and p50 <= p95)
    union all
    select
        'health/longrun_ts_' || measure || '_65: the ' || sex || ' figure is missing for the '
        || 'period that starts in {{ var("health_base_year") }}, the var health_base_year.'
    from needed
    union all
    select 'cohort/scenarios.csv: ''' || run || ''' already names a life table. Choose another.'
    from {{ ref('int_cohort__life_tables') }}
    where is_scenario and life_table_variant in ('hle', 'lle')
)

{{ refuse('problems') }}
