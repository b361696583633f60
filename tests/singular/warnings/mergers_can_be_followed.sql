with given as (
    select upper(provider_code) as code from {{ ref('stg_activity') }}
    union
    select upper(provider_code) as code from {{ ref('stg_activity_counts') }}
    where provider_code is not null
),

known as (
    select code from given
    union
    select provider_code as code from {{ ref('stg_providers') }}
    union
    select provider_code as code from {{ ref('stg_beds') }}
    where provider_code is not null
),

totals as (
    select
        provider_code,
        reported_by,
        sum(activity) as activity
    from ({{ follow_mergers(ref('stg_activity'), 'activity') }})
    group by all
)

select
    links.place || ': nothing else names the successor in '
    || {{ listing("links.old_code || ' to ' || links.new_code") }}
    || ', so it is taken for a new hospital. Correct the code, or add it to providers.csv.'
        as message
from {{ ref('int_provider__links') }} as links
inner join {{ ref('int_provider__routes') }} as ends on links.new_code = ends.successor_code
where
    ends.given_code in (select given.code from given)
    and links.new_code not in (select known.code from known)
    -- NHS England's own list names new trusts, which only its list of trusts would know.
    and (links.is_users or exists (select 1 from {{ ref('stg_providers') }}))
group by links.place
union all
select
    'catchments/: the activity of ' || {{ listing('reported_by') }} || ' looks like proportions, '
    || 'so they count equally in their successor ' || provider_code || ', whatever their sizes. '
    || 'Give counts, or the merged trust''s own proportions.' as message
from totals
group by provider_code
having count(*) > 1 and bool_and(activity <= 1.02 or activity between 98 and 102)
