with providers as (
    select
        providers.*,
        links.successors
    from {{ ref('int_catchment__providers') }} as providers
    left join {{ ref('int_provider__successors') }} as links
        on upper(providers.provider_code) = links.provider_code
    semi join {{ ref('int_catchment__activity') }} as activity
        on providers.provider_code = activity.provider_code
),

-- Predecessors that had beds of their own, and that the catchments do not name.
unnamed as (
    select
        heirs.successor_code,
        arg_max(heirs.reported_by, beds.beds_occupied) as old_code
    from {{ ref('int_provider__routes') }} as heirs
    inner join {{ ref('stg_beds') }} as beds on heirs.given_code = beds.provider_code
    anti join ({{ follow_mergers(ref('stg_activity')) }}) as activity
        on heirs.reported_by = activity.reported_by
    where beds.beds_occupied > 0
    group by heirs.successor_code
),

odd as (
    select
        provider_code,
        max(people) as people,
        bool_or(rate > usual_rate) as is_too_small,
        bool_or(is_specialist) as is_specialist,
        string_agg(
            if(
                measure = 'admissions',
                format('{:,.0f} admissions (usually {:,.0f})', rate, usual_rate),
                format('{:.1f} occupied beds (usually {:.1f})', rate, usual_rate)
            ),
            ' and ' order by measure desc
        ) as rates
    from {{ ref('int_doubts__use_of_care') }}
    where is_odd
    group by provider_code
),

parts as (
    select
        place_code as provider_code,
        district_code,
        population / sum(population) over (partition by place_code, year) as part
    from {{ ref('int_places__members') }}
    where place_type = 'provider'
    qualify year = min(year) over (partition by place_code)
),

-- A district is shared out whole, so the people that one trust lacks have gone to others.
short as (
    select
        odd.provider_code,
        arg_max(parts.district_code, parts.part) as district_code
    from odd
    inner join parts on odd.provider_code = parts.provider_code
    semi join unnamed on upper(odd.provider_code) = unnamed.successor_code
    where odd.is_too_small and not odd.is_specialist
    group by odd.provider_code
)

select
    odd.provider_code,
    'people_served' as kind,
    'It has ' || odd.rates || ' for each 1,000 people that it is said to serve, so '
    || if(odd.is_too_small, 'it probably serves more.', 'its catchment or its figures look wrong.')
    || coalesce(
        ' Its predecessor ' || if(odd.is_too_small, unnamed.old_code, null)
        || ' had beds, and has no catchment.',
        ''
    ) as finding,
    'Give the whole trust''s activity by district in catchments/activity.csv.' as remedy
from odd
left join unnamed on upper(odd.provider_code) = unnamed.successor_code
union all
select
    parts.provider_code,
    'neighbours_people' as kind,
    format('{:.0f}%', 100 * parts.part) || ' of its people are in '
    || coalesce(areas.area_name, parts.district_code) || ', where ' || short.provider_code
    || ' has too few, so it may have been given some of that trust''s.' as finding,
    'Give the activity of ' || short.provider_code || ' in catchments/activity.csv.' as remedy
from short
inner join parts
    on short.district_code = parts.district_code and short.provider_code <> parts.provider_code
left join {{ ref('int_geography__areas') }} as areas on parts.district_code = areas.area_code
where parts.part >= 0.1
union all
select
    provider_code,
    'closed' as kind,
    'It ' || coalesce('closed on ' || strftime(closed_on, '%-d %B %Y'), 'has closed')
    || ', and the people that it served have not been passed to '
    || coalesce(array_to_string(successors, ' and '), 'a successor') || '.' as finding,
    'List its successors, with their shares if there are several, in catchments/mergers.csv.'
        as remedy
from providers
where closed_on is not null or successors is not null
union all
select
    heirs.provider_code,
    'divided_trust' as kind,
    'Its catchment leaves out its part of ' || providers.provider_code || ', which was split among '
    || array_to_string(providers.successors, ' and ') || '.' as finding,
    'Give each successor''s share in catchments/mergers.csv.' as remedy
from providers
inner join providers as heirs on list_contains(providers.successors, upper(heirs.provider_code))
union all
select
    providers.provider_code,
    'unknown_code' as kind,
    'No list of trusts has its code, which may be mistyped.' as finding,
    'Correct it in catchments/activity.csv, or name it in catchments/providers.csv.' as remedy
from providers
anti join {{ ref('stg_providers') }} as listed
    on upper(providers.provider_code) = listed.provider_code
where exists (
    select 1 from {{ ref('stg_providers') }} as official
    where not official.is_users
)
