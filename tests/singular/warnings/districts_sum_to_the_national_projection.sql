-- A derived variant is one of these times the national ratio, so it adds up if they do.
with summed as (
    select
        base_variant as variant,
        sex,
        age,
        year,
        sum(population) as people
    -- ONS does not hold the migration category to the national total.
    from ({{ district_cells("base.base_variant not in ('migration_category', 'updated')") }})
    group by all
),

base_year as (
    select sum(summed.people) / sum(national.people) as share_of_nation
    from summed
    inner join {{ ref('int_projection__national') }} as national using (sex, age, year)
    where national.measure = 'population' and year = national.base_year
)

select
    summed.variant || ': districts sum to between '
    || round(100 * min(summed.people / national.people), 2) || '% and '
    || round(100 * max(summed.people / national.people), 2) || '% of the national projection, in '
    || count(*) || ' cells. Check that snpp/ lacks no district.' as message
from summed
inner join {{ ref('snpp_variants') }} as variants on summed.variant = variants.variant
inner join {{ ref('int_projection__national') }} as national
    on
        variants.npp_variant = national.npp_variant and summed.sex = national.sex
        and summed.age = national.age and summed.year = national.year
where
    national.measure = 'population'
    -- An extract is not meant to add up.
    and (select base_year.share_of_nation from base_year) >= 0.5
    -- The allowance of one person covers the rounding of a small cell.
    and abs(summed.people - national.people)
    > 1 + {{ var('national_sum_tolerance') }} * national.people
group by summed.variant
