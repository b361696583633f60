with editions as (
    select
        editions.*,
        nations.jump_off
    from {{ ref('int_cohort__editions') }} as editions
    inner join {{ ref('int_updated__nations') }} as nations
        on editions.country_code = nations.country_code and editions.last_year >= nations.last_year
    where list_contains(editions.npp_variants, 'ppp')
),

offered as (
    select distinct
        country_code,
        unnest(npp_variants) as npp_variant
    from editions
)

select
    editions.country_code,
    editions.nation,
    editions.base_year,
    offered.npp_variant,
    editions.jump_off
from editions
inner join offered on editions.country_code = offered.country_code
where offered.npp_variant in ('ppz', 'rpp', 'cpp', 'pnp', 'cnp')
qualify
    editions.base_year = max(editions.base_year) over (partition by editions.country_code)
    and (
        not list_contains(editions.npp_variants, offered.npp_variant)
        -- ONS's own lacks the children of those who came between its base year and the jump-off.
        or (offered.npp_variant = 'ppz' and editions.jump_off > editions.base_year)
    )
