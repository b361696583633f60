with scaled as (
    select
        *,
        sum(weight) over same_group / nullif(sum(original_weight) over same_group, 0) as factor
    from {{ published_weights() }} as weights
    window same_group as (partition by population, year, age_from, sex, ethnic_group)
)

select * from scaled
where {{ differs('weight', 'original_weight * coalesce(factor, 0)') }}
