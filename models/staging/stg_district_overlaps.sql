with recursive changes as (
    select * from {{ ref('district_changes') }}
),

-- A part is a district that no earlier change made.
lineage as (
    select
        old_code as code,
        old_code as part
    from changes
    where old_code not in (select later.new_code from changes as later)
    union all
    select
        changes.new_code,
        lineage.part
    from lineage
    inner join changes on lineage.code = changes.old_code
),

districts as (
    select
        lineage.code,
        any_value(coalesce(made.new_name, ended.old_name)) as area_name,
        list_sort(list(distinct lineage.part)) as parts,
        any_value(
            coalesce(made.year <= {{ var('boundary_year') }}, true)
            and coalesce(ended.year > {{ var('boundary_year') }}, true)
        ) as is_current
    from lineage
    left join changes as made on lineage.code = made.new_code
    left join changes as ended on lineage.code = ended.old_code
    group by lineage.code
)

select
    sources.code as source_code,
    targets.code as area_code,
    targets.area_name,
    sources.parts as source_parts,
    targets.parts as area_parts,
    list_has_all(targets.parts, sources.parts) as is_within
from districts as sources
inner join districts as targets on list_has_any(sources.parts, targets.parts)
where targets.is_current
