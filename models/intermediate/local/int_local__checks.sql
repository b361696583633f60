with members as (
    select
        *,
        place || ', row ' || "row" || ': ' as located
    from {{ ref('int_local__members') }}
),

problems as (
    select
        located || place_code || ' is not a district with the variant updated, or a larger area of '
        || 'the lookups in geography/.' as message
    from members
    where area_code is null
    union all
    select
        located || place_code || ' takes in ' || {{ listing('area_code', 5) }} || ', which lack '
        || 'the variant updated. Add their estimates/, and their nation''s principal projection.'
            as message
    from members
    where area_code is not null and jump_off is null
    group by located, place_code
    union all
    select distinct
        members.located || place_code || ' is made of small areas, and a scenario changes whole '
        || 'districts. Name a district, or plan homes there.' as message
    from members
    semi join {{ ref('int_small_areas__members') }} using (place_code)
    union all
    select
        located || 'its years are outside those projected for ' || place_code || ', '
        || (min(jump_off) + 1) || ' to ' || max(last_year) || ', so it would change nothing.'
            as message
    from members
    group by located, place_code
    having bool_and(to_year <= jump_off) or bool_and(from_year > last_year)
)

{{ refuse('problems') }}
