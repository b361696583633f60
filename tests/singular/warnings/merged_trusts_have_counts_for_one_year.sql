with curves as (
    select
        provider_code,
        activity_type,
        max(whole_year) as whole_year,
        {{ listing("reported_by || ' ' || given_year") }} as found
    from {{ ref('int_health__counts') }}
    where is_placed
    group by all
    having
        count(distinct reported_by) > 1
        and coalesce(max(whole_year) < max(given_year), true)
)

select
    'health/: the trusts that became ' || provider_code || ' have counts of ''' || activity_type
    || ''' for different years (' || found || '). ' || coalesce(
        'Used ' || whole_year || ', as it has them all.',
        'Added up each one''s own latest. If one already holds another''s, remove the other''s.'
    ) || ' Give them all for one year.' as message
from curves
