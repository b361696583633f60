-- One empty cell is usual. An age that is empty in every district suggests mislabelled bands.
with given as (
    select distinct
        sex,
        age_from,
        age_to
    from {{ ref('int_catchment__activity') }}
)

select
    'catchments/: no district has any ' || grid.sex || ' activity at ages '
    || {{ listing('grid.age') }} || ', so those people all go to their district''s largest '
    || 'provider. Write a band as 0-4, and an open top age as 85+.' as message
from {{ sexes_and_ages() }} as grid
anti join given
    on
        coalesce(given.sex, grid.sex) = grid.sex
        and grid.age between least(coalesce(given.age_from, 0), 100) and coalesce(given.age_to, 100)
where
    exists (
        select 1 from {{ ref('catchment_shares') }} as used
        where used.method = 'district_share'
    )
group by grid.sex
