{% set asked = text_literal(var('baseline_variant')) if var('baseline_variant', none) else 'null' %}

with published as (
    select * from {{ ref('snpp_variants') }}
    where variant in (select found.variant from {{ ref('int_snpp__coverage') }} as found)
),

preferred as (
    select
        first(
            variant
            order by
                variant is distinct from {{ asked }}, baseline_rank, npp_variant <> 'ppp', variant
        ) as variant,
        count(baseline_rank) > 0 or count(*) = 1 as is_default
    from published
)

select
    variant as published_variant,
    coalesce({{ asked }}, case when is_default then variant end, 'updated') as variant,
    {{ asked }} is not null as is_asked_for
from preferred
