with active as (
    select
        providers.*,
        links.successors
    from {{ ref('providers') }} as providers
    left join {{ ref('int_provider__successors') }} as links
        on upper(providers.provider_code) = links.provider_code
    where providers.has_activity
)

select
    'catchments/: these providers have closed, and still have catchments of their own: '
    || {{ listing("provider_code || ' (' || closed_on || ')'") }}
    || '. Add succ.csv or a list of mergers to pass them to their successors.' as message
from active
where closed_on is not null and successors is null
having count(*) > 0
union all
select
    'catchments/: ' || provider_code || ' was split among ' || array_to_string(successors, ', ')
    || ', so its activity is left as it is. Give each one''s share in mergers.csv.' as message
from active
where len(successors) > 1
union all
select
    'hospitals/: these trusts have closed, and their latest figures are in no other''s: '
    || {{ listing("closed_code || ' (' || closed_on || ')'", 10) }}
    || '. Name their successors in catchments/mergers.csv, or add succ.csv.' as message
from {{ ref('int_doubts__lost_trusts') }}
having count(*) > 0
