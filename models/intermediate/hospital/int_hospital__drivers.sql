with bases as (
    select * from {{ ref('int_hospital__bases') }}
    where measure = follows
),

patients as (
    select
        bases.provider_code,
        bases.base,
        stays.stream,
        stays.stay,
        served.people[stays.cell] * england.rates[stays.cell]
        * coalesce(mixes.mix[stays.cell], 1) as patients
    from bases
    inner join {{ ref('int_hospital__stays') }} as stays
        on bases.measure = stays.stream || '_admissions'
    inner join {{ ref('int_hospital__england') }} as england on bases.curve = england.curve
    inner join {{ ref('int_hospital__mixes') }} as mixes
        on bases.provider_code = mixes.provider_code and bases.curve = mixes.curve
    inner join {{ ref('int_hospital__served') }} as served
        on bases.provider_code = served.provider_code
),

-- Each stream's admissions, times England's stay for patients of their likely ages.
streams as (
    select
        provider_code,
        stream,
        base * sum(patients * stay) / nullif(sum(patients), 0) as bed_days
    from patients
    group by provider_code, stream, base
),

shares as (
    select
        provider_code,
        sum(bed_days) filter (where stream = 'emergency') / sum(bed_days) as emergency_share
    from streams
    group by provider_code
    having count(bed_days) = 2 and sum(bed_days) > 0
),

parts as (
    select
        bases.*,
        coalesce(shares.emergency_share, {{ var('hospital_emergency_share') }}) as emergency_share,
        unnest(if(bases.curve = 'bed_days', ['emergency', 'planned'], [null])) as stream
    from bases
    left join shares on bases.provider_code = shares.provider_code
)

select
    provider_code,
    measure,
    base_year,
    base,
    stream,
    case stream
        when 'emergency' then emergency_share
        when 'planned' then 1 - emergency_share
        else 1
    end as share,
    coalesce('own ' || own_curve, stream || '_bed_days', curve) as driver,
    own_curve
from parts
