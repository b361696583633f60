with torn as (
    select
        area_code || ' (' || {{ listing('parent_code') }} || ' in '
        || {{ listing('place') }} || ')' as found
    from {{ ref('stg_geography') }}
    where {{ is_english_district('area_code') }} and parent_code is not null
    group by area_code, parent_level
    having count(distinct parent_code) > 1
),

problems as (
    select
        'geography/: these districts are given two parents at one level: '
        || {{ listing('found', 5) }} || '. Keep one edition of each lookup.' as message
    from torn
)

{{ refuse('problems') }}
