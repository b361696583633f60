with trusts as (
    select
        members.*,
        bases.base,
        sum(bases.base) over (partition by members.area_code, members.measure) as area_base
    from {{ ref('int_hospital__area_trusts') }} as members
    inner join {{ ref('int_hospital__bases') }} as bases using (provider_code, measure)
),

-- With no shares given, no successor has a split trust's figures, so no sum of them has either.
divided as (
    select
        trusts.area_code,
        trusts.measure,
        history.provider_code,
        trusts.base_year,
        trusts.area_base,
        max(history.year) as year,
        arg_max(history.value, history.year) / {{ occupancy_of('trusts.measure') }} as value
    from {{ ref('int_provider__successors') }} as links
    inner join trusts on list_contains(links.successors, upper(trusts.provider_code))
    inner join {{ ref('int_hospital__history') }} as history
        on links.provider_code = upper(history.provider_code) and trusts.follows = history.measure
    where links.shares is null
    group by
        trusts.area_code, trusts.measure, history.provider_code, trusts.base_year, trusts.area_base
),

found as (
    select
        area_code,
        measure,
        provider_code,
        year,
        'divided_trust' as kind,
        ' was split with no shares given, so its ' || {{ with_commas('value') }} || ' in '
        || {{ financial_year('year') }} || ' are left out of ' || if(
            year >= base_year,
            'the forecast and the past figures.',
            'the past figures, which overstates their rise since.'
        ) as finding,
        'Give each successor''s share in catchments/mergers.csv.' as remedy
    from divided
    where value > area_base / 20
    union all
    select
        trusts.area_code,
        measure,
        provider_code,
        doubts.year,
        'trusts_doubt' as kind,
        format(' makes up {:.0f}% of it, ', 100 * trusts.base / trusts.area_base)
        || 'and its own figure is in doubt. ' || doubts.finding as finding,
        doubts.remedy
    from trusts
    inner join {{ ref('int_doubts__starts') }} as doubts using (provider_code, measure)
    -- An odd quarter has been left out already.
    where
        trusts.base > trusts.area_base / 10
        and doubts.kind not in ('odd_quarter', 'divided_trust')
)

select
    'area' as place_type,
    found.area_code as place_code,
    found.measure,
    found.year,
    found.kind,
    coalesce(listed.provider_name, provider_code) || found.finding as finding,
    found.remedy
from found
left join {{ ref('int_catchment__providers') }} as listed using (provider_code)
