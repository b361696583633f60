with own as (
    select
        areas.area_code,
        rolls.year,
        rolls.year_group,
        rolls.pupils,
        cast(null as varchar) as share_of
    from {{ ref('stg_rolls') }} as rolls
    inner join {{ ref('int_pupils__areas') }} as areas on rolls.area_code = upper(areas.area_code)
    where areas.level in ('authority', 'planning_area')
),

changes as (
    select
        former,
        new_code,
        string_split(old_codes, '|') as old_codes,
        count(*) over (partition by former) as successors
    from {{ ref('authority_changes') }}
),

former as (
    select
        changes.former,
        changes.new_code as area_code,
        changes.successors,
        rolls.year,
        rolls.year_group,
        sum(rolls.pupils) as pupils
    from changes
    inner join {{ ref('stg_rolls') }} as rolls on list_contains(changes.old_codes, rolls.area_code)
    group by all
    having count(*) = max(len(changes.old_codes))
),

-- An authority that was split is shared among its successors by their children of each age.
shared as (
    select
        area_code,
        year,
        year_group,
        former.pupils * children.children / sum(children.children) over family as pupils,
        if(former.successors > 1, former.former, null) as share_of
    from former
    inner join {{ ref('int_pupils__children') }} as children using (area_code, year, year_group)
    window family as (partition by former.former, year, year_group)
    qualify count(*) over family = former.successors
)

select * from own
union all by name
select shared.* from shared
anti join own using (area_code, year)
