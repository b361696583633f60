with pupils as (
    select
        pupils.*,
        areas.level
    from {{ ref('int_pupils__variants') }} as pupils
    inner join {{ ref('int_pupils__areas') }} as areas on pupils.area_code = areas.area_code
)

select
    variant,
    year,
    year_group
from pupils
group by all
having
    not bool_and(coalesce(isfinite(pupils) and pupils >= 0, false))
    or count(*) > count(distinct area_code)
    or (
        bool_or(level = 'country') and {{ differs(
            "sum(pupils) filter (where level = 'country')",
            "sum(pupils) filter (where level = 'authority')"
        ) }}
    )
