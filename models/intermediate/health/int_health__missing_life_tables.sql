with needed as (
    select distinct
        variants.life_table_variant,
        variants.variant,
        multipliers.year
    from {{ ref('variants') }} as variants
    inner join {{ ref('int_projection__multipliers') }} as multipliers
        on variants.variant = multipliers.variant
)

select
    'life_tables/: no {{ var("health_base_year") }}-based ''' || needed.life_table_variant
    || ''' table covers ' || min(needed.year) || ' to ' || max(needed.year) || ', as needed by '
    || {{ listing('needed.variant') }} || '. Add it, or change the var health_base_year.'
        as message
from needed
anti join {{ ref('health_status_age') }} as ages
    on needed.life_table_variant = ages.life_table_variant and needed.year = ages.year
where exists (select 1 from {{ ref('health_status_age') }})
group by needed.life_table_variant
