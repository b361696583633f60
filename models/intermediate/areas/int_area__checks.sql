with own as (
    select * from {{ ref('stg_my_areas') }}
),

members as (
    select
        made.*,
        small.level
    from {{ ref('int_small_areas__members') }} as made
    left join {{ ref('int_geography__small_areas') }} as small on made.area_code = small.area_code
),

covered as (
    select
        members.*,
        coalesce(list(lsoas.area_code) filter (where lsoas.area_code is not null), []) as lsoas
    from members
    left join {{ ref('int_geography__small_areas') }} as lsoas
        on
            members.district_code = lsoas.district_code and lsoas.level = 'lsoa'
            and members.area_code in (lsoas.area_code, lsoas.msoa_code, lsoas.ward_code)
    group by all
),

-- A member with no LSOAs is a district, or else one that no lookup can tell from the other.
overlaps_found as (
    select
        these.place_code,
        these.area_code || ' and ' || those.area_code as pair
    from covered as these
    inner join covered as those
        on
            these.place_code = those.place_code and these.district_code = those.district_code
            and these.area_code < those.area_code and these.level is distinct from those.level
    where
        these.share + those.share > 1 + 1e-9
        and (list_has_any(these.lsoas, those.lsoas) or these.lsoas = [] or those.lsoas = [])
),

problems as (
    {{ unplaced_districts('own', 'geography/my_areas') }}
    union all
    select
        own.place || ': small_areas/ has no estimates for ' || {{ listing('own.area_code', 10) }}
        || '. Check the codes, or add estimates and a lookup that have them.' as message
    from own
    left join members on own.place_code = members.place_code and own.area_code = members.area_code
    where
        regexp_matches(own.area_code, '^[EW]0[125]')
        and (members.level is null or members.share_of_district is null)
    group by own.place
    union all
    select
        'geography/my_areas: ' || place_code || ' would count people twice, as these overlap: '
        || {{ listing('pair', 5) }} || '. Keep one of each pair.' as message
    from overlaps_found
    group by place_code
)

{{ refuse('problems') }}
