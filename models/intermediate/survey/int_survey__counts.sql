-- depends_on: {{ ref('int_survey__checks') }}
with bands as (
    select distinct
        population,
        year,
        age_from,
        age_to
    from {{ ref('int_survey__members') }}
),

-- An age that no respondent has stays as its own group, so that it is reported.
totals as (
    select
        totals.population,
        totals.year,
        totals.sex,
        totals.age,
        totals.people,
        coalesce(bands.age_from, totals.age) as age_from
    from {{ ref('int_survey__totals') }} as totals
    left join bands
        on
            totals.population = bands.population and totals.year = bands.year
            and totals.age between bands.age_from and bands.age_to
    where totals.age >= (select min(youngest.age_from) from bands as youngest)
),

shares as (
    select
        *,
        people / sum(people) over (partition by year, age, sex) as share
    from {{ ref('stg_ethnic_counts') }}
    qualify sum(people) over (partition by year, age, sex) > 0
),

given as (
    select distinct
        year,
        age,
        sex
    from shares
),

nearest as (
    select
        totals.*,
        given.year as share_year,
        given.age as share_age
    from totals
    left join given on totals.sex = given.sex
    qualify row_number() over (
        partition by totals.population, totals.year, totals.sex, totals.age
        order by abs(given.year - totals.year), given.year, abs(given.age - totals.age), given.age
    ) = 1
)

select
    nearest.population,
    nearest.year,
    nearest.age_from,
    nearest.sex,
    coalesce(shares.ethnicity, 'all') as ethnic_group,
    sum(nearest.people * coalesce(shares.share, 1)) as people,
    coalesce(bool_or(nearest.share_year <> nearest.year), false) as is_borrowed
from nearest
left join shares
    on
        nearest.share_year is not distinct from shares.year
        and nearest.share_age = shares.age and nearest.sex = shares.sex
group by all
