select * from {{ ref('stg_activity') }}
where
    activity > 0
    and area_code in (select snpp.area_code from {{ ref('int_projection__coverage') }} as snpp)
