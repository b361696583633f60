{% set method = var('health_method', none) %}
{% set start_year = var('health_start_year', none) %}

with editions as (
    select distinct
        base_year,
        true as is_published,
        base_year = {{ var('health_base_year') }} as is_preferred
    from {{ ref('stg_life_tables') }}
    union all
    select distinct
        lives.base_year,
        false as is_published,
        national.is_default as is_preferred
    from {{ ref('int_health__npp_lives') }} as lives
    inner join {{ ref('int_cohort__editions') }} as national
        on lives.base_year = national.base_year and national.nation = 'en'
    where lives.life_table_variant = 'ppp'
),

chosen as (
    select
        {% if method %}
            {{ text_literal(method) }} as method,
        {% else %}
            case
                when exists (select 1 from {{ ref('stg_metalog') }}) then 'metalog'
                else 'split_normal'
            end as method,
        {% endif %}
        first(base_year order by is_published desc, is_preferred desc, base_year desc)
            as split_normal_edition,
        -- The metalog's own table comes first, or any edition that is as new.
        first(
            base_year order by
                is_published desc,
                base_year >= {{ var('health_life_expectancy_base_year') }} desc,
                is_preferred desc,
                base_year desc
        ) as metalog_edition
    from editions
),

based as (
    select
        *,
        case
            when method = 'metalog' then {{ var('health_metalog_base_year') }}
            else {{ var('health_base_year') }}
        end as base_year
    from chosen
)

select
    method,
    base_year,
    split_normal_edition,
    case when method = 'metalog' then metalog_edition else split_normal_edition end as edition,
    least(base_year, {{ var('health_base_year') }}) as first_year,
    {% if start_year is none %}
        greatest(
            base_year,
            (select max(counts.year) from {{ ref('stg_activity_counts') }} as counts)
        ) as start_year
    {% else %}
        {{ start_year }} as start_year
    {% endif %}
from based
where {{ wants_health() }}
