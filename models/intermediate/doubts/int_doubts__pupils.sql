with rolls as (
    select
        *,
        {{ phase_of('year_group') }} as phase,
        max(year) over (partition by area_code) as base_year
    from {{ ref('int_pupils__rolls') }}
),

-- A planning area may have one phase alone.
expected as (
    select
        spans.area_code,
        spans.phase,
        groups.year_group,
        cast(unnest(generate_series(spans.first_year, spans.base_year)) as integer) as year
    from (
        select
            area_code,
            phase,
            base_year,
            greatest(min(year), base_year - {{ var('pupil_ratio_years') }}) as first_year
        from rolls
        group by area_code, phase, base_year
    ) as spans
    inner join {{ year_groups() }} as groups on spans.phase = {{ phase_of('groups.year_group') }}
),

gaps as (
    select
        area_code,
        expected.phase,
        {{ school_year('year') }} || if(
            count(*) = {{ year_groups_in('expected.phase') }},
            '',
            ' (year group ' || string_agg(year_group, ', ' order by year_group) || ')'
        ) as gap
    from expected
    anti join rolls using (area_code, year, year_group)
    group by area_code, expected.phase, year
),

-- Each year's reception against the year before's, and against today's.
intakes as (
    select
        cohorts.area_code,
        cohorts.year,
        cohorts.pupils,
        unnest([
            lag(cohorts.pupils, 1, rolls.pupils)
                over (partition by cohorts.area_code order by cohorts.year),
            rolls.pupils
        ]) as earlier,
        unnest([1.15, if(cohorts.pupils > rolls.pupils, 1.2, 1 / 0.8)]) as most
    from rolls
    inner join {{ ref('int_pupils__cohorts') }} as cohorts
        on
            rolls.area_code = cohorts.area_code and rolls.year = cohorts.origin
            and rolls.year_group = cohorts.year_group
    where cohorts.is_today and rolls.year_group = 0 and cohorts.year <= cohorts.origin + 5
),

found as (
    select
        area_code,
        phase,
        'missing_roll' as kind,
        'Its rolls lack ' || {{ listing('gap') }} || '.' as finding,
        'Add them to schools/.' as remedy
    from gaps
    group by all
    union all
    select
        later.area_code,
        later.phase,
        'jump' as kind,
        arg_max(
            'Year group ' || later.year_group || ' went from '
            || {{ with_commas('earlier.pupils') }} || ' to ' || {{ with_commas('later.pupils') }}
            || ' in ' || {{ school_year('later.year') }} || '.',
            abs(later.pupils - earlier.pupils)
        ) as finding,
        'Check that year in schools/.' as remedy
    from rolls as later
    inner join rolls as earlier
        on
            later.area_code = earlier.area_code and later.year_group = earlier.year_group
            and later.year = earlier.year + 1
    where
        later.year > later.base_year - {{ var('pupil_ratio_years') }}
        and later.share_of is not distinct from earlier.share_of
        and {{ far_apart('later.pupils', 'earlier.pupils', 1.3, 60) }}
    group by all
    union all
    -- These children are born already, but are known only from the estimates.
    select
        area_code,
        'primary' as phase,
        'steep_intake' as kind,
        arg_max(
            'Reception is forecast to ' || if(pupils > earlier, 'rise', 'fall') || ' from '
            || {{ with_commas('earlier') }} || ' to ' || {{ with_commas('pupils') }} || ' in '
            || {{ school_year('year') }}
            || ', following the estimates of children under school age.',
            abs(pupils - earlier)
        ) as finding,
        'Check those against GP registrations or health visitors'' counts.' as remedy
    from intakes
    where {{ far_apart('pupils', 'earlier', 'most', 60) }}
    group by area_code
    union all
    select distinct
        area_code,
        phase,
        'shared_roll' as kind,
        'Its ' || if(year = base_year, 'rolls are', 'earlier rolls are')
        || ' a share of those of the former ' || share_of || ', by its children.' as finding,
        'Add later rolls to schools/ when they are published.' as remedy
    from rolls
    where share_of is not null and year >= base_year - {{ var('pupil_ratio_years') }}
    qualify year = max(year) over (partition by area_code)
)

select
    areas.place_type,
    found.area_code as place_code,
    found.phase || '_pupils' as measure,
    found.* exclude (area_code, phase)  -- noqa: RF02
from found
inner join {{ ref('int_pupils__areas') }} as areas on found.area_code = areas.area_code
