with detailed as (
    select
        mye.area_code,
        mye.year,
        sum(mye.births) as births,
        sum(mye.deaths) as deaths,
        -- The fitted flows take in the change that ONS could not attribute.
        sum(fitted.internal_in - fitted.internal_out) as internal_migration,
        sum(fitted.international_in - fitted.international_out) as international_migration
    from {{ ref('stg_mye') }} as mye
    inner join {{ ref('int_migration__splits') }} as fitted
        on {{ same_cell('mye', 'fitted') }} and fitted.series = 'upc_by_type'
    group by all
),

yearly as (
    select
        area_code,
        year,
        sum(people) filter (where component = 'births') as births,
        sum(people) filter (where component = 'deaths') as deaths,
        sum(people) filter (where component = 'internal_migration') as internal_migration,
        sum(people) filter (where component = 'international_migration') as international_migration
    from {{ ref('stg_components') }}
    group by area_code, year, source
    qualify source = max(source) over (partition by area_code, year)
)

select * from detailed
union all
select yearly.* from yearly
anti join detailed using (area_code, year)
