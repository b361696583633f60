{% set split_flows %}
    splits.internal_in,
    splits.internal_out,
    splits.internal_in - splits.internal_out as internal_net,
    splits.international_in,
    splits.international_out,
    splits.international_in - splits.international_out as international_net
{% endset %}

-- The first year has no flows, so the left joins leave its components null.
with upc_international as (
    select
        mye.* exclude (international_in, international_out, international_net, unattrib),
        'upc_international' as series,
        fits.inflow as international_in,
        fits.outflow as international_out,
        fits.inflow - fits.outflow as international_net,
        if(fits.inflow is null, null, 0) as unattrib
    from {{ ref('stg_mye') }} as mye
    left join {{ ref('int_migration__net_fits') }} as fits
        on {{ same_cell('mye', 'fits') }} and fits.series = 'upc_international'
),

upc_by_type as (
    select
        'upc_by_type' as series,
        mye.area_code,
        mye.sex,
        mye.age,
        mye.year,
        mye.population,
        mye.births,
        mye.deaths,
        {{ split_flows }},
        mye.special_change,
        mye.other_adjust,
        if(splits.internal_in is null, null, 0) as unattrib
    from {{ ref('stg_mye') }} as mye
    left join {{ ref('int_migration__splits') }} as splits
        on {{ same_cell('mye', 'splits') }} and splits.series = 'upc_by_type'
),

-- The admin-based estimates have births only at age 0, and no other kind of change.
abpe_split as (
    select
        'abpe_split' as series,
        abpe.area_code,
        abpe.sex,
        abpe.age,
        abpe.year,
        abpe.population,
        if(abpe.age = 0 or splits.internal_in is null, abpe.births, 0) as births,
        abpe.deaths,
        {{ split_flows }},
        if(splits.internal_in is null, null, 0) as special_change,
        if(splits.internal_in is null, null, 0) as other_adjust,
        if(splits.internal_in is null, null, 0) as unattrib
    from {{ ref('stg_abpe') }} as abpe
    left join {{ ref('int_migration__splits') }} as splits
        on {{ same_cell('abpe', 'splits') }} and splits.series = 'abpe_split'
),

every_series as (
    select
        'published' as series,
        *
    from {{ ref('stg_mye') }}
    union all by name
    select * from upc_international
    union all by name
    select * from upc_by_type
    union all by name
    select * from abpe_split
)

select * from every_series
-- DuckDB skips each stored block whose range of codes lacks the one that a query asks for.
order by area_code, series, year, sex, age
