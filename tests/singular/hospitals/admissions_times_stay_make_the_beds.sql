with figures as (
    select
        variant,
        practice,
        year,
        map(list(measure), list(value)) as amount
    from {{ ref('hospital_forecast') }}
    where
        provider_code
        = {{ least_of('int_hospital__targets', 'provider_code', "measure like '%stay'") }}
    group by all
),

accounts as (
    select
        * exclude (amount),
        amount['emergency_admissions'] * amount['emergency_stay']
        + amount['planned_admissions'] * amount['planned_stay'] as bed_days,
        amount['beds_occupied'] as beds
    from figures
)

select * from accounts
where bed_days is not null and {{ differs('bed_days / 365', 'beds') }}
