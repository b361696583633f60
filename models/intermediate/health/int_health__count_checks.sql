with bands as (
    select
        bands.activity_type,
        bands.provider_code,
        bands.year,
        bands.sex,
        bands.age_from,
        bands.age_to,
        bands.count,
        sum(exposure.population) as population
    from {{ ref('int_health__bands') }} as bands
    left join {{ ref('int_health__exposure') }} as exposure
        on
            bands.provider_code is not distinct from exposure.provider_code
            and bands.year = exposure.year and coalesce(bands.sex, exposure.sex) = exposure.sex
            and exposure.age between bands.age_from and bands.age_to
    group by all
),

known_years as (
    select distinct
        provider_code is null as is_national,
        year
    from {{ ref('int_health__exposure') }}
),

national_types as (
    select distinct
        activity_type,
        place
    from {{ ref('stg_activity_counts') }}
    where provider_code is null
    union all
    select distinct
        activity_type,
        'the rates' as place
    from {{ ref('stg_activity_rates') }}
),

judged as (
    select
        bands.*,
        known_years.year is not null as has_year
    from bands
    left join known_years
        on bands.year = known_years.year and (bands.provider_code is null) = known_years.is_national
),

problems as (
    select
        'health/: ''' || activity_type || ''' is given for England twice, in '
        || {{ listing('place') }} || '. Rename or remove one.' as message
    from national_types
    group by activity_type
    having count(*) > 1
    union all
    select
        'health/: there are national counts for ' || {{ listing('year') }} || ', but no '
        || 'population for all England then. Add estimates/ or npp/ that cover it.'
    from judged
    where provider_code is null and not has_year
    union all
    select
        'health/: there are providers'' counts for ' || {{ listing('year') }} || ', when the '
        || 'projection has no catchments. Give counts for a year that it covers.'
    from judged
    where provider_code is not null and not has_year
    union all
    select
        'health/: activity is counted where there are no people: '
        || {{ listing(
            "concat_ws(' ', provider_code, activity_type, sex, age_from || '-' || age_to)", 5
        ) }}
        || '. Join that band to the next, or give catchments/ activity at those ages.'
    from judged
    where has_year and count > 0 and coalesce(population, 0) = 0
    union all
    select
        'health/: counts that must be added together, such as those of merged trusts, differ in '
        || 'their age bands or in having a sex: '
        || {{ listing("concat_ws(' ', one.provider_code, one.activity_type)", 5) }}
        || '. Give them the same bands and sexes.'
    from judged as one
    inner join judged as other
        on
            one.activity_type = other.activity_type and one.year = other.year
            and one.provider_code is not distinct from other.provider_code
    where
        (one.sex is null and other.sex is not null)
        or (
            one.sex is not distinct from other.sex
            and other.age_from between one.age_from and one.age_to
            and (one.age_from <> other.age_from or one.age_to <> other.age_to)
        )
)

{{ refuse('problems') }}
