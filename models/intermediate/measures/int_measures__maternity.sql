with maternity as (
    select * from {{ ref('int_measures__activity') }}
    where follows_births
),

-- England's activity for each birth, in the year nearest to that of the counts.
per_birth as (
    select
        maternity.measure,
        sum(national.people * maternity.weights[{{ cell() }}])
        filter (where national.measure = 'population')
        / sum(national.people) filter (where national.measure = 'births') as activity
    from maternity
    inner join {{ ref('int_cohort__principal') }} as national
        on national.country_code = {{ england() }}
    where maternity.provider_code is null
    group by maternity.measure, maternity.counts_year, national.year
    having activity is not null
    qualify row_number() over (
        partition by maternity.measure
        order by abs(national.year - coalesce(maternity.counts_year, 0))
    ) = 1
)

select
    maternity.measure,
    maternity.label,
    maternity.unit,
    'activity' as kind,
    'births' as component,
    maternity.provider_code,
    maternity.counts_year,
    maternity.count,
    -- A provider's own are scaled to its count, so any weight serves.
    {{ filled_with('coalesce(per_birth.activity, 1)', births_length()) }} as weights
from maternity
left join per_birth on maternity.measure = per_birth.measure
where coalesce(maternity.provider_code, per_birth.measure) is not null
