with history as (
    select
        *,
        list(value) filter (where is_sound and not {{ is_pandemic('year') }}) over (
            partition by provider_code, measure order by year
            rows between unbounded preceding and 1 preceding
        ) as earlier,
        if(measure like '%beds%', 10, 500) as noise
    from {{ ref('int_hospital__history') }}
),

published as (
    select * from {{ ref('int_hospital__published') }}
),

divided as (
    select
        provider_code as divided_code,
        unnest(successors) as successor_code
    from {{ ref('int_provider__successors') }}
    where shares is null
),

-- The same year's published figure, or else the nearest outside the pandemic.
own as (
    select
        provider_code,
        measure,
        history.year,
        history.value,
        history.noise,
        published.year as published_year,
        published.value as published_value
    from history
    inner join published using (provider_code, measure)
    where
        history.source = 'own'
        and (published.year = history.year or not {{ is_pandemic('published.year') }})
    qualify row_number() over (
        partition by provider_code, measure, history.year
        order by abs(published.year - history.year), published.year
    ) = 1
)

select
    history.provider_code,
    history.measure,
    history.year,
    'divided_trust' as kind,
    'It leaves out the part of ' || {{ listing('divided.divided_code') }}
    || ' that the trust has since taken in.' as finding,
    'Give each successor''s share in catchments/mergers.csv.' as remedy
from history
inner join divided on upper(history.provider_code) = divided.successor_code
semi join published
    on
        divided.divided_code = upper(published.provider_code)
        and history.measure = published.measure and history.year = published.year
where history.source = 'published'
group by all
union all
select
    provider_code,
    measure,
    year,
    'pandemic_year' as kind,
    'It is a year of the pandemic.' as finding,
    {{ give_own_counts('for a later year') }} as remedy
from history
where {{ is_pandemic('year') }}
union all
select
    provider_code,
    measure,
    year,
    'odd_quarter' as kind,
    'Its quarters were ' || {{ whole_numbers('quarters') }} || ', so the mean leaves out '
    || {{ whole_numbers('odd_quarters') }} || '.' as finding,
    {{ give_own_counts('to be sure') }} as remedy
from history
where odd_quarters is not null
union all
select
    provider_code,
    measure,
    year,
    'year_of_zeros' as kind,
    'It reported none in ' || {{ financial_year('year') }}
    || ', having had some before, so that year is passed over.' as finding,
    {{ give_own_counts('for that year') }} as remedy
from history
where not is_sound
union all
select
    provider_code,
    measure,
    year,
    'jump' as kind,
    'It is ' || {{ with_commas('value') }} || ', where the last ordinary year had '
    || {{ with_commas('earlier[-1]') }} || ': a service or a way of counting may have changed.'
        as finding,
    {{ give_own_counts('if it is wrong') }} as remedy
from history
where
    is_sound and source = 'published' and not {{ is_pandemic('year') }}
    and {{ far_apart('value', 'earlier[-1]', 1.5, 'noise') }}
    -- The return from one odd year is no jump.
    and {{ far_apart('value', 'coalesce(earlier[-2], earlier[-1])', 1.25, 0) }}
union all
select
    provider_code,
    measure,
    year,
    'own_count' as kind,
    'Your own counts give ' || {{ with_commas('value') }} || ', where NHS England published '
    || {{ with_commas('published_value') }} || ' for ' || {{ financial_year('published_year') }}
    || '.' as finding,
    'Check that health/activity_counts.csv covers the whole year and the whole trust.' as remedy
from own
where {{ far_apart('value', 'published_value', 1 / 0.75, 'noise') }}
