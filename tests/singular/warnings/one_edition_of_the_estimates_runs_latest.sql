with totals as (
    select
        source,
        area_code,
        year,
        sum(population) as people
    from {{ ref('stg_estimates') }}
    group by all
),

editions as (
    select
        editions.*,
        totals.people
    from {{ ref('int_estimates__editions') }} as editions
    inner join totals using (source, area_code, year)
)

select
    'estimates/: ' || used.source || ' and ' || other.source || ' both run to ' || used.last_year
    || ' and disagree, by up to ' || round(max(abs(used.people - other.people)))::bigint
    || ' people in a district. The first is used. Remove the one that is out of date.' as message
from editions as used
inner join editions as other using (area_code, year, last_year)
where used.is_used and abs(used.people - other.people) >= 1
group by used.source, other.source, used.last_year
