-- depends_on: {{ ref('int_births__checks') }}
with dates as (
    select date from {{ ref('stg_patient_dates') }}
    union
    select date from {{ ref('stg_births') }}
),

grid as (
    select
        districts.area_code,
        dates.date,
        births.actual_births,
        patients.gp_count as given_count,
        dates.date between span.first_date and span.last_date as is_counted
    from (select distinct area_code from {{ ref('stg_births') }}) as districts
    cross join dates
    cross join (
        select
            min(date) as first_date,
            max(date) as last_date
        from {{ ref('stg_patient_dates') }}
    ) as span
    left join {{ ref('stg_births') }} as births
        on districts.area_code = births.area_code and dates.date = births.date
    left join {{ ref('stg_patients') }} as patients
        on districts.area_code = patients.area_code and dates.date = patients.date
),

districts as (
    select
        area_code,
        date,
        actual_births,
        if(is_counted, {{ interpolated('given_count') }}, null) as gp_count,
        is_counted and given_count is null as is_count_filled
    from grid
),

-- A higher area has all of its districts, or no figure.
higher_areas as (
    select
        members.area_code,
        districts.date,
        if(
            count(districts.actual_births) = count(*),
            sum(districts.actual_births order by districts.area_code),
            null
        ) as actual_births,
        sum(districts.gp_count order by districts.area_code) as gp_count,
        bool_or(districts.is_count_filled) as is_count_filled
    from districts
    inner join {{ ref('int_births__members') }} as members
        on districts.area_code = members.district_code
    where members.is_complete
    group by all
),

all_areas as (
    select * from districts
    union all
    select * from higher_areas
)

select * from all_areas
where coalesce(gp_count, actual_births) is not null
