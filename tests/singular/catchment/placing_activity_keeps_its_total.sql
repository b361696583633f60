with totals as (
    select
        (select coalesce(sum(activity), 0) from {{ ref('raw_activity') }}) as given,
        (select coalesce(sum(activity), 0) from {{ ref('int_catchment__placed') }}) as placed
)

select * from totals
where {{ differs('placed', 'given') }}
