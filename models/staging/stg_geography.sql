-- Unlike a count, a parent can be handed back to the districts that a merger joined.
with recoded as (
    select
        lookups.parent_level,
        lookups.parent_name,
        lookups.place,
        lookups.edition,
        case
            when
                recodes.is_within and lookups.parent_code = lookups.area_code
                then recodes.area_code
            else lookups.parent_code
        end as parent_code,
        coalesce(recodes.area_code, lookups.area_code) as area_code,
        coalesce(recodes.area_name, lookups.area_name) as area_name
    from {{ ref('raw_geography') }} as lookups
    left join {{ ref('stg_district_overlaps') }} as recodes
        on lookups.area_code = recodes.source_code
)

-- The later lookup wins. One of combined authorities wins whole, as it omits those who have left.
select * from recoded
qualify edition = max(edition) over (
    partition by parent_level, case when parent_level <> 'combined_authority' then area_code end
)
