with activity as (
    select * from {{ ref('int_catchment__activity') }}
),

-- Every age in a band has the band's shares. Sex and age stay null where none is given.
spread as (
    select
        provider_code,
        area_code,
        sex,
        activity,
        unnest(case
            when age_from is null then [null]
            else generate_series(least(age_from, 100), least(age_to, 100))
        end) as age
    from activity
),

observed as (
    select
        provider_code,
        area_code,
        sex,
        cast(age as integer) as age,
        sum(activity) as activity
    from spread
    group by all
),

cells as (
    select distinct
        case when given.has_sex then grid.sex end as sex,
        case when given.has_age then grid.age end as age
    from {{ sexes_and_ages() }} as grid
    cross join (
        select
            count(sex) > 0 as has_sex,
            count(age_from) > 0 as has_age
        from activity
    ) as given
),

largest as (
    select
        area_code,
        provider_code
    from activity
    group by area_code, provider_code
    qualify row_number() over (
        partition by area_code order by sum(activity) desc, provider_code asc
    ) = 1
)

select
    provider_code,
    area_code,
    sex,
    age,
    activity / sum(activity) over (partition by area_code, sex, age) as share
from observed
union all
select
    largest.provider_code,
    largest.area_code,
    cells.sex,
    cells.age,
    1 as share
from largest
cross join cells
anti join observed
    on
        largest.area_code = observed.area_code
        and cells.sex is not distinct from observed.sex
        and cells.age is not distinct from observed.age
