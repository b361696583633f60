with mergers as (
    select
        provider_code as reported_by,
        merged_on,
        unnest(successors) as successor_code,
        unnest(shares) as share
    from {{ ref('int_provider__successors') }}
    where shares is not null
),

trusts as (
    select provider_code from {{ ref('stg_providers') }}
    union
    select provider_code from {{ ref('stg_beds') }}
    union
    select provider_code from {{ ref('stg_admissions') }}
),

given as (
    select upper(provider_code) as given_code from {{ ref('stg_activity') }}
    union
    select upper(provider_code) as given_code from {{ ref('stg_activity_counts') }}
),

-- A site that the user lists or merges in its own right stays a hospital.
sites as (
    select
        given.given_code,
        trusts.provider_code as reported_by
    from given
    inner join trusts on left(given.given_code, 3) = trusts.provider_code
    anti join trusts as own on given.given_code = own.provider_code
    anti join {{ ref('int_provider__links') }} as links
        on links.is_users and given.given_code in (links.old_code, links.new_code)
    where len(given.given_code) = 5
)

select
    sites.given_code,
    reported_by,
    coalesce(mergers.successor_code, reported_by) as successor_code,
    coalesce(mergers.share, 1) as share,
    mergers.merged_on
from sites
left join mergers using (reported_by)
union all by name
select
    mergers.reported_by as given_code,
    mergers.*
from mergers
anti join sites on mergers.reported_by = sites.given_code
