with needed as (
    select
        variants.life_table_variant,
        variants.variant,
        unnest(generate_series(runs.first_year, runs.last_year)) as year
    from {{ ref('variants') }} as variants
    inner join {{ ref('int_projection__runs') }} as runs on variants.variant = runs.variant
    where runs.country_code = {{ england() }}
)

select
    'life_tables/: no ' || settings.edition || '-based ''' || needed.life_table_variant
    || ''' table covers ' || min(needed.year) || ' to ' || max(needed.year) || ', as needed by '
    || {{ listing('needed.variant') }} || '. Add it, or change the var health_base_year.'
        as message
from needed
cross join {{ ref('int_health__settings') }} as settings
anti join {{ ref('health_status_age') }} as ages
    on needed.life_table_variant = ages.life_table_variant and needed.year = ages.year
where exists (select 1 from {{ ref('health_status_age') }})
group by settings.edition, needed.life_table_variant
