-- depends_on: {{ ref('int_projection__checks') }}
-- depends_on: {{ ref('int_cohort__checks') }}
-- depends_on: {{ ref('int_housing__checks') }}
-- depends_on: {{ ref('int_projection__name_checks') }}
with bases as (
    select
        variant,
        label,
        'published' as origin,
        npp_variant,
        'ONS''s ' || (select min(snpp.first_year) from {{ ref('int_snpp__coverage') }} as snpp)
        || '-based' || if(baseline_rank = 1, '', ' ' || lower(label)) || ' projection' as base_label
    from {{ ref('snpp_variants') }}
    where variant in (select found.variant from {{ ref('int_snpp__coverage') }} as found)
    union all
    select distinct
        'updated' as variant,
        'Updated to the latest estimates' as label,
        'updated' as origin,
        'ppp' as npp_variant,
        'the latest estimates' as base_label
    from {{ ref('int_updated__nations') }}
),

-- The baseline's what-ifs have plain names. Each has a twin to compare with `updated`.
scaled as (
    select
        variant,
        base_label,
        '' as prefix
    from bases
    where variant = (select chosen.variant from {{ ref('int_snpp__baseline') }} as chosen)
    union all
    select
        variant,
        base_label,
        'updated_' as prefix
    from bases
    where variant = 'updated'
),

-- A published base takes its own edition's variants, and `updated` any that run far enough.
national as (
    select distinct
        scaled.*,
        unnest(editions.npp_variants) as npp_variant
    from {{ ref('int_cohort__editions') }} as editions
    cross join scaled
    left join {{ ref('int_updated__nations') }} as updated
        on editions.country_code = updated.country_code
    where if(
        scaled.variant = 'updated',
        editions.last_year >= updated.last_year and list_contains(editions.npp_variants, 'ppp'),
        editions.is_default and editions.country_code = {{ england() }}
    )
),

scenarios as (
    select
        *,
        concat_ws(
            ', ',
            {% for what, name in [('fertility', 'fertility'), ('mortality', 'mortality'),
                ('net migration', 'migration')] %}
                case
                    when {{ name }}_scale = 0 then 'no {{ what }}'
                    when {{ name }}_scale <> 1
                        then format(
                            '{{ what }} {:g}% {}',
                            100 * abs({{ name }}_scale - 1),
                            if({{ name }}_scale > 1, 'higher', 'lower')
                        )
                end{{ ',' if not loop.last }}
            {% endfor %}
        ) as changes
    from {{ ref('stg_scenarios') }}
),

what_ifs as (
    select
        national.*,
        coalesce(named.variant, national.npp_variant) as name,
        coalesce(named.label, 'National variant ' || national.npp_variant) as label,
        'derived' as origin,
        national.npp_variant as run
    from national
    left join {{ ref('npp_variants') }} as named on national.npp_variant = named.npp_variant
    where national.npp_variant <> 'ppp'
    union all
    select
        scaled.*,
        'ppp' as npp_variant,
        scenarios.scenario as name,
        coalesce(nullif(upper(left(scenarios.changes, 1)), ''), 'No change')
        || substr(scenarios.changes, 2) || ' from ' || scenarios.from_year as label,
        'scenario' as origin,
        scenarios.scenario as run
    from scenarios
    cross join scaled
),

all_variants as (
    select
        * exclude (base_label),
        variant as base_variant,
        npp_variant as run
    from bases
    union all
    select
        prefix || name as variant,
        label || ', on ' || base_label
        || if(npp_variant = 'ppz', '; moves within the UK go on', '') as label,
        origin,
        npp_variant,
        variant as base_variant,
        run
    from what_ifs
    -- A scenario that the user has given a twin's name keeps it.
    qualify prefix = min(prefix) over (partition by lower(prefix || name))
    union all
    select distinct
        variant,
        if(is_plan, 'Planned homes: ' || replace(variant, '_', ' '), 'Recent building goes on')
        || ', on the latest estimates' as label,
        if(is_plan, 'plan', 'housing') as origin,
        'ppp' as npp_variant,
        'updated' as base_variant,
        'ppp' as run
    from {{ ref('int_housing__dwellings') }}
    union all
    select distinct
        scenario as variant,
        'Local scenario: ' || replace(scenario, '_', ' ') || ', on the latest estimates' as label,
        'local' as origin,
        'ppp' as npp_variant,
        'updated' as base_variant,
        'ppp' as run
    from {{ ref('stg_local_scenarios') }}
)

select
    all_variants.variant,
    all_variants.label,
    all_variants.origin,
    all_variants.npp_variant,
    coalesce(tables.life_table_variant, 'ppp') as life_table_variant,
    all_variants.base_variant,
    all_variants.run
from all_variants
left join {{ ref('int_cohort__life_tables') }} as tables
    on tables.is_scenario = (all_variants.origin = 'scenario') and all_variants.run = tables.run
order by all_variants.origin, all_variants.variant
