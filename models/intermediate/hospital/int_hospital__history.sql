with counts as (
    select
        provider_code,
        activity_type,
        year,
        sum(count) as count,
        count(distinct age_from) > 1 as has_ages
    from {{ ref('int_health__bands') }}
    where provider_code is not null
    group by all
),

own as (
    select
        counts.provider_code,
        figures.measure,
        counts.year,
        counts.count / if(figures.unit = 'beds', 365, 1) as value,
        if(counts.has_ages, counts.activity_type, null) as own_curve,
        'own' as source
    from counts
    inner join {{ ref('hospital_figures') }} as figures
        on
            list_contains(
                string_split(figures.own_names, '|'), {{ plain_type('counts.activity_type') }}
            )
    qualify row_number() over (
        partition by counts.provider_code, figures.measure
        order by counts.year desc, counts.activity_type asc
    ) = 1
)

select * from own
union all by name
select
    published.*,
    'published' as source
from {{ ref('int_hospital__published') }} as published
anti join own
    on
        published.provider_code = own.provider_code and published.measure = own.measure
        and published.year >= own.year
where published.provider_code is not null
