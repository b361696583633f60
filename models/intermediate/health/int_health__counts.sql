{% set start_year = var('health_start_year', none) %}

with providers as (
    select distinct provider_code from {{ ref('int_catchment__shares') }}
),

merged as (
    {{ follow_mergers(ref('stg_activity_counts'), 'count') }}
),

placed as (
    select
        counts.activity_type,
        counts.year,
        counts.sex,
        counts.count,
        counts.place,
        counts.reported_by,
        counts.merged_on,
        coalesce(counts.age_from, 0) as age_from,
        coalesce(counts.age_to, 100) as age_to,
        coalesce(providers.provider_code, counts.provider_code) as provider_code,
        counts.provider_code is null or providers.provider_code is not null as is_placed
    from merged as counts
    left join providers on upper(counts.provider_code) = upper(providers.provider_code)
),

members as (
    select
        activity_type,
        provider_code,
        reported_by,
        list(distinct year) as years,
        -- From the year of its merger a trust's activity is in its successor's, unless it says not.
        greatest(year(max(merged_on) - interval 3 month), max(year) + 1) as absorbed_in,
        max(merged_on) is not null as is_dated
    from placed
    group by all
),

years as (
    select
        given.*,
        bool_and(
            list_contains(members.years, given.year)
            or (members.is_dated and given.year >= members.absorbed_in)
        ) as is_whole
    from (
        select distinct
            activity_type,
            provider_code,
            year
        from placed
    ) as given
    inner join members
        on
            given.activity_type = members.activity_type
            and given.provider_code is not distinct from members.provider_code
    group by all
),

-- Of the years that have every predecessor, the start year is used, or else the latest.
chosen as (
    select
        activity_type,
        provider_code,
        max(year) as latest_year,
        coalesce(
            max(year) filter (where is_whole and year = {{ start_year or 0 }}),
            max(year) filter (where is_whole)
        ) as whole_year
    from years
    group by all
)

-- With no such year, each predecessor's own latest is counted in the latest of them.
select
    placed.* exclude (placed.year, placed.merged_on),
    placed.year as given_year,
    years.is_whole,
    chosen.whole_year,
    coalesce(chosen.whole_year, chosen.latest_year) as year,
    placed.year = coalesce(
        chosen.whole_year,
        max(placed.year) over (partition by placed.activity_type, placed.reported_by)
    ) as is_used
from placed
inner join chosen
    on
        placed.activity_type = chosen.activity_type
        and placed.provider_code is not distinct from chosen.provider_code
inner join years
    on
        placed.activity_type = years.activity_type and placed.year = years.year
        and placed.provider_code is not distinct from years.provider_code
