with dated as (
    select
        area_code,
        is_counted_twice,
        actual_births,
        null as gp_count
    from {{ ref('stg_births') }}
    union all
    select
        area_code,
        is_counted_twice,
        null as actual_births,
        gp_count
    from {{ ref('stg_patients') }}
),

districts as (
    select
        area_code,
        bool_or(is_counted_twice) as is_counted_twice,
        count(actual_births) > 0 as has_births,
        count(gp_count) > 0 as has_patients
    from dated
    group by area_code
),

problems as (
    {{ unplaced_districts('districts', 'births/') }}
    union all
    select
        'births/: on some dates these merged districts are given both whole and in parts: '
        || {{ listing('area_code') }} || '. Keep one set of boundaries.'
    from districts
    where is_counted_twice
    {% for name, description in [('births', 'births'), ('patients', 'patient count above zero')] %}
        union all
        select
            'births/: these districts have no {{ description }} on any date: '
            || {{ listing('area_code') }} || '. A merged district needs all of its parts.'
        from districts
        where not has_{{ name }}
    {% endfor %}
    union all
    select
        'geography/: no lookup gives both a region and an ITL2 area for these districts of '
        || 'births/: ' || {{ listing('areas.area_code') }} || '.'
    from districts
    inner join {{ ref('int_geography__areas') }} as areas on districts.area_code = areas.area_code
    where areas.itl2_code is null or areas.region_code is null
)

{{ refuse('problems') }}
