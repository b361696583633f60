-- depends_on: {{ ref('int_projection__checks') }}
-- Not from the variants, or each edit of a scenario would have every base built again.
with cells as (
    select
        variant as base_variant,
        measure as component,
        area_code,
        year,
        {{ by_cell('people') }} as people
    from {{ ref('stg_snpp') }}
    group by all
    {% for base, component, model, value, order in [
        ("'updated'", 'population', 'int_updated__population', 'population', none),
        ("'updated'", 'births', 'int_updated__births', 'births', 'age'),
        ('null', 'estimates', 'int_estimates__people', 'population', none),
    ] %}
        union all
        select
            {{ base }} as base_variant,
            '{{ component }}' as component,
            area_code,
            year,
            {{ by_cell(value, order) }} as people
        from {{ ref(model) }}
        group by all
    {% endfor %}
),

-- A published variant divides its oldest as its own national variant does.
published as (
    select
        variants.variant as base_variant,
        oldest.country_code,
        oldest.year,
        oldest.shares
    from {{ ref('int_cohort__oldest_shares') }} as oldest
    inner join {{ ref('snpp_variants') }} as variants on oldest.npp_variant = variants.npp_variant
    semi join {{ ref('int_cohort__editions') }} as editions
        on
            oldest.country_code = editions.country_code and oldest.base_year = editions.base_year
            and editions.is_default
),

-- The rest follow the principal, and estimates from before it starts follow its first year.
principal as (
    select
        country_code,
        shares,
        unnest(generate_series(
            case when year = min(year) over (partition by country_code) then 1900 else year end,
            year
        )) as year
    from {{ ref('int_cohort__oldest_shares') }}
    where is_principal
),

located as (
    select
        *,
        {{ country_of('area_code') }} as country_code
    from cells
)

{% set oldest_shares = 'coalesce(published.shares, principal.shares)' %}
select
    located.* exclude (located.people),
    case
        when located.component = 'births' then {{ from_age_0('located.people', 0) }}
        else {{ split_oldest('located.people', oldest_shares) }}
    end as people
from located
left join published using (base_variant, country_code, year)
left join principal using (country_code, year)
order by located.area_code
