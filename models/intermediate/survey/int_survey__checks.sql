with totals as (
    select * from {{ ref('int_survey__totals') }}
),

labels as (
    select distinct
        'respondents' as side,
        ethnicity
    from {{ ref('stg_respondents') }}
    where ethnicity is not null and exists (select 1 from {{ ref('stg_ethnic_counts') }})
    union all
    select distinct
        'counts' as side,
        ethnicity
    from {{ ref('stg_ethnic_counts') }}
),

unmatched as (
    select ethnicity from labels
    group by ethnicity
    having count(*) = 1
),

entrant_sexes as (
    select sex from {{ ref('int_survey__members') }}
    where population = 'replenishing' and original_weight > 0
),

survey_columns as (
    select
        lower(column_name) as column_name,
        regexp_matches(column_type, '^(U?(TINY|SMALL|BIG|HUGE)?INT(EGER)?|FLOAT|DOUBLE|DECIMAL.*)$')
            as is_number
    from (describe {{ ref('stg_respondents') }}) as described  -- noqa: PRS
),

national as (
    select
        year,
        sum(people) as people,
        is_estimate <> lag(is_estimate) over (order by year) as is_join,
        lag(sum(people)) over (order by year) as people_before
    from {{ ref('int_survey__national_counts') }}
    group by year, is_estimate
),

problems as (
    select
        'survey/: the counts have no rows for ' || {{ listing('year') }} || '. Add them, or change '
        || 'the vars survey_start_year, survey_first_entry_year and survey_last_entry_year.'
            as message
    from totals
    where first_age is null
    union all
    select
        'survey/: has no counts, and the estimates and national projections cannot stand in: they '
        || 'go from ' || round(people_before)::bigint || ' to ' || round(people)::bigint
        || ' people in ' || year || '. Add age_sex_counts.csv, or all districts'' estimates.'
    from national
    where is_join and people / people_before not between 0.9 and 1.1
    union all
    select
        'survey/: the counts have no single age {{ var("survey_entry_age") }}, the var '
        || 'survey_entry_age, for ' || {{ listing('year') }} || '.'
    from totals
    where population = 'replenishing' and first_age is not null and age is null
    union all
    select
        'survey/: there are respondents aged ' || {{ listing('respondents.age_from') }}
        || ', but the counts start at age ' || min(totals.first_age) || '.'
    from {{ ref('stg_respondents') }} as respondents
    inner join totals on totals.population = 'starting' and respondents.age_from < totals.first_age
    union all
    select
        'survey/respondents: no ' || {{ listing('sex') }} || ' respondent with a weight is aged '
        || '{{ var("survey_entry_age") }}, the var survey_entry_age, so nobody can enter.'
    from totals
    where
        population = 'replenishing' and people > 0
        and sex not in (select entrant_sexes.sex from entrant_sexes)
    union all
    select
        'survey/: these ethnic labels match nothing: ' || {{ listing('ethnicity') }}
        {% for side in ['respondents', 'counts'] %}
            || '. The {{ side }} have: ' || (
                select coalesce({{ listing('labels.ethnicity') }}, 'none') from labels
                where labels.side = '{{ side }}'
            )
        {% endfor %}
        || '. Map each group of the counts to one of the survey in ethnic_groups.csv.'
    from unmatched
    union all
    select
        'survey/entrant_caps: ''' || caps.column_name || ''' is not one of the respondents'' own '
        || 'columns of numbers.'
    from {{ ref('stg_entrant_caps') }} as caps
    anti join survey_columns
        on
            'survey.' || lower(caps.column_name) = survey_columns.column_name
            and survey_columns.is_number
)

{{ refuse('problems') }}
