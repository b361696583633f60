with needed as (
    select
        life_table_variant,
        variant,
        unnest(generate_series(first_year, last_year)) as year
    from {{ ref('int_projection__runs') }}
    where country_code = {{ england() }}
)

select
    'life_tables/: no ' || settings.edition || '-based ''' || needed.life_table_variant
    || ''' table covers ' || min(needed.year) || ' to ' || max(needed.year) || ', as needed by '
    || {{ listing('needed.variant') }} || '. Add it, or change the var health_base_year.'
        as message
from needed
cross join {{ ref('int_health__settings') }} as settings
anti join {{ ref('int_health__shifted_ages') }} as ages
    on needed.life_table_variant = ages.life_table_variant and needed.year = ages.year
where exists (select 1 from {{ ref('int_health__shifted_ages') }})
group by settings.edition, needed.life_table_variant
