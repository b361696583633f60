with coverage as (
    select * from {{ ref('int_snpp__coverage') }}
),

published as (
    select distinct
        coverage.variant,
        known.npp_variant,
        known.baseline_rank
    from coverage
    left join {{ ref('snpp_variants') }} as known on coverage.variant = known.variant
),

national as (
    select
        min(year) as first_year,
        max(year) as last_year,
        list(distinct npp_variant) as npp_variants
    from {{ ref('int_projection__national') }}
),

districts as (
    select distinct area_code from coverage
),

tables as (
    select distinct
        variant,
        measure
    from coverage
),

bases as (
    select distinct base_variant as variant from {{ ref('int_projection__extents') }}
),

missing_baseline as (
    select chosen.* from {{ ref('int_snpp__baseline') }} as chosen
    anti join bases on chosen.variant = bases.variant
),

problems as (
    {{ unplaced_districts('coverage', 'snpp/') }}
    union all
    {{ broken_mergers(ref('stg_snpp_districts'), 'snpp/', ['variant', 'component']) }}
    union all
    select
        'snpp/: no variant is named ' || {{ listing('variant') }} || '. Name each folder one of: '
        || (select {{ listing('known.variant') }} from {{ ref('snpp_variants') }} as known) || '.'
    from published
    where npp_variant is null
    union all
    select
        'snpp/: the other variants are derived from principal_proj/ or migration_category/, and '
        || 'both are missing. Found only: ' || {{ listing('variant') }} || '. Add one, or name one '
        || 'of those found in the var baseline_variant.'
    from published
    where
        exists (
            select 1 from missing_baseline
            where not missing_baseline.is_asked_for
        )
    union all
    select
        'The var baseline_variant is '''
        || variant
        || ''', which this folder does not give. Choose '
        || 'from: ' || (select coalesce({{ listing('bases.variant') }}, 'none') from bases)
        || '. The variant updated needs estimates/ and a principal projection in npp/.'
    from missing_baseline
    where is_asked_for
    union all
    select
        'npp/: missing the variant ' || published.npp_variant || ', which snpp/'
        || published.variant || '/ needs to divide its 90+ into single ages.'
    from published
    cross join national
    where not list_contains(national.npp_variants, published.npp_variant)
    union all
    select distinct 'npp/: has no projection for England, which snpp/ needs.' as message
    from coverage
    cross join national
    where national.first_year is null
    union all
    select distinct
        'snpp/ and npp/ have different base years: the subnational projection is '
        || coverage.first_year || '-based and the national one is ' || national.first_year
        || '-based. Keep one edition in snpp/, and its national projection in npp/.'
    from coverage
    cross join national
    where coverage.measure = 'population' and coverage.first_year <> national.first_year
    union all
    select distinct
        'snpp/: births run from ' || births.first_year || ' to ' || births.last_year
        || ', but the population runs from ' || people.first_year || ' to ' || people.last_year
        || '. Births start a year after the base year. Use the same edition of both.'
    from coverage as births
    inner join coverage as people
        on births.variant = people.variant and births.area_code = people.area_code
    where
        births.measure = 'births' and people.measure = 'population'
        and (births.first_year <> people.first_year + 1 or births.last_year <> people.last_year)
    union all
    select distinct
        'npp/: ends in ' || national.last_year || ', before snpp/ does in ' || coverage.last_year
        || '.'
    from coverage
    cross join national
    where coverage.last_year > national.last_year
    union all
    select
        'snpp/' || tables.variant || '/: the ' || tables.measure || ' files lack districts that '
        || 'other files have: ' || {{ listing('districts.area_code') }} || '.'
    from tables
    cross join districts
    anti join coverage
        on
            tables.variant = coverage.variant and tables.measure = coverage.measure
            and districts.area_code = coverage.area_code
    group by tables.variant, tables.measure
)

{{ refuse('problems') }}
