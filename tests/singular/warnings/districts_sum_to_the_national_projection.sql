with summed as (
    select
        variant,
        sex,
        age,
        year,
        sum(population) as people
    from {{ ref('district_population') }}
    group by all
)

select
    summed.variant || ': districts sum to between '
    || round(100 * min(summed.people / national.people), 2) || '% and '
    || round(100 * max(summed.people / national.people), 2) || '% of the national projection, in '
    || count(*) || ' cells. That is expected if snpp/ holds only some districts.' as message
from summed
inner join {{ ref('variants') }} as variants on summed.variant = variants.variant
inner join {{ ref('stg_npp') }} as national
    on
        variants.npp_variant = national.npp_variant and summed.sex = national.sex
        and summed.age = national.age and summed.year = national.year
where
    national.measure = 'population' and variants.origin <> 'scenario'
    -- The allowance of one person covers the rounding of a small cell.
    and abs(summed.people - national.people)
    > 1 + {{ var('national_sum_tolerance') }} * national.people
group by summed.variant
