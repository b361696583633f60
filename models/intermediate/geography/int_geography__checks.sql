with torn as (
    select
        area_code || ' (' || {{ listing('parent_code') }} || ' in '
        || {{ listing('place') }} || ')' as found
    from {{ ref('stg_geography') }}
    where {{ is_english_district('area_code') }} and parent_code is not null
    group by area_code, parent_level
    having count(distinct parent_code) > 1
),

taken as (
    select unnest([area_code, parent_code]) as code from {{ ref('stg_geography') }}
    union
    select icb_code as code from {{ ref('stg_lsoas') }}
    union
    select unnest([icb_code, nhs_region_code]) as code from {{ ref('stg_icbs') }}
    union
    select area_code as code from {{ ref('stg_my_areas') }}
),

problems as (
    select
        'geography/: these districts are given two parents at one level: '
        || {{ listing('found', 5) }} || '. Keep one edition of each lookup.' as message
    from torn
    union all
    {{ broken_mergers(ref('stg_my_areas_districts'), 'geography/my_areas', ['place_code']) }}
    union all
    select
        place || ': the parts of a merged district need one share, and differ in '
        || {{ listing("place_code || ' (' || area_code || ')'") }}
        || '. Give the merged district a row.'
    from {{ ref('stg_my_areas') }}
    where has_unequal_parts
    group by place
    union all
    select
        place || ': these codes already name an official area: ' || {{ listing('place_code') }}
        || '. Choose others.'
    from {{ ref('stg_my_areas') }}
    where upper(place_code) in (select taken.code from taken)
    group by place
)

{{ refuse('problems') }}
