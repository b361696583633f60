with settings as (
    select * from {{ ref('int_health__settings') }}
),

published as (
    select * from {{ ref('stg_life_tables') }}
),

implied as (
    select * from {{ ref('int_health__npp_lives') }}
),

-- The projection starts half way through its base year. Years to then take its first period.
derived as (
    select
        implied.base_year,
        implied.life_table_variant,
        implied.sex,
        implied.age,
        cast(unnest(generate_series(
            case
                when implied.year = implied.base_year then least(settings.first_year, implied.year)
                else implied.year
            end,
            implied.year
        )) as integer) as year,
        implied.ex,
        'npp_mortality' as source
    from implied
    cross join settings
    anti join published
        on implied.base_year = published.base_year and published.life_table_variant = 'ppp'
    where implied.life_table_variant = 'ppp'
),

given as (
    select * from published
    union all
    select * from derived
),

-- The edition whose mortality sets each table apart from the principal: that of its variant.
sources as (
    select
        implied.life_table_variant,
        first(
            implied.base_year order by
                (editions.is_default and baseline.variant <> 'updated') desc, implied.base_year desc
        ) as base_year
    from implied
    cross join {{ ref('int_snpp__baseline') }} as baseline
    inner join {{ ref('int_cohort__editions') }} as editions
        on implied.base_year = editions.base_year and editions.nation = 'en'
    where implied.life_table_variant <> 'ppp' and implied.age = 0
    group by all
),

lacking as (
    select distinct
        used.base_year,
        sources.life_table_variant,
        sources.base_year as npp_base_year
    from (select unnest([edition, split_normal_edition]) as base_year from settings) as used
    cross join sources
    anti join published
        on
            used.base_year = published.base_year
            and sources.life_table_variant = published.life_table_variant
),

differences as (
    select
        own.base_year,
        own.life_table_variant,
        own.sex,
        own.age,
        own.year,
        own.ex - principal.ex as difference
    from implied as own
    inner join implied as principal using (base_year, sex, age, year)
    where principal.life_table_variant = 'ppp' and own.year > own.base_year
)

select * from given
union all
select
    given.base_year,
    lacking.life_table_variant,
    given.sex,
    given.age,
    given.year,
    greatest(given.ex + coalesce(differences.difference, 0), 0.01) as ex,
    'principal_plus_difference' as source
from given
inner join lacking on given.base_year = lacking.base_year and given.life_table_variant = 'ppp'
left join differences
    on
        lacking.npp_base_year = differences.base_year
        and lacking.life_table_variant = differences.life_table_variant
        and given.sex = differences.sex and given.age = differences.age
        and given.year = differences.year
where differences.difference is not null or given.year <= lacking.npp_base_year
