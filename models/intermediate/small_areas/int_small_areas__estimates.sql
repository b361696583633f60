-- depends_on: {{ ref('int_small_areas__checks') }}
{% set ages = ages_a_sex(90) %}

with areas as (
    select * from {{ ref('int_geography__small_areas') }}
),

given as (
    select
        area_code,
        year,
        people,
        null as country_code
    from {{ ref('stg_small_areas') }}
),

lsoas as (
    select areas.* from areas
    semi join given on areas.area_code = given.area_code
    where areas.level = 'lsoa'
),

children as (
    select
        area_code,
        district_code,
        unnest([msoa_code, ward_code]) as parent
    from lsoas
),

parts as (
    select
        if(parents.level = 'ward', 'best_fit', 'lsoas') as place_type,
        parents.area_code as place_code,
        children.area_code,
        1 as share,
        cast(null as double[]) as cell_shares
    from children
    inner join areas as parents
        on children.parent = parents.area_code and children.district_code = parents.district_code
),

sourced as (
    select
        'estimates' as source,
        area_code,
        year,
        people
    from given
    union all
    select
        place_type as source,
        place_code as area_code,
        year,
        people
    from ({{ sum_places('given', 'parts', ['year'], ['people'], list_length(90)) }})
),

counted as (
    select
        sourced.*,
        areas.level,
        areas.district_code,
        list_sum(sourced.people) as population
    from sourced
    inner join areas on sourced.area_code = areas.area_code
),

-- Where an LSOA is in no lookup, the areas made of the others would be given its people.
unlisted as (
    select
        district_code,
        unnest([if(msoa_code is null, 'lsoas', null), if(ward_code is null, 'best_fit', null)])
            as source
    from lsoas
),

usable as (
    select counted.* from counted
    anti join unlisted using (district_code, source)
),

sets as (
    select
        district_code,
        level,
        source,
        year,
        -- A ward's own estimates beat the best fit, however old they are.
        row_number() over (
            partition by district_code, level
            order by source = 'best_fit', year desc, source <> 'estimates'
        ) = 1 as is_base,
        year = min(year) over (partition by district_code, level, source) as is_first
    from usable
    group by district_code, level, source, year
    having sum(population) > 0
),

-- Two empty ages either side of each sex let every age be summed with its four neighbours.
padded as (
    select
        counted.*,
        sets.is_base,
        sets.is_first,
        [0, 0] || list_slice(counted.people, 1, {{ ages }}) || [0, 0]
        || list_slice(counted.people, {{ ages + 1 }}, {{ 2 * ages }}) || [0, 0] as padded
    from counted
    inner join sets using (district_code, level, source, year)
)

select
    * exclude (padded),
    case
        when is_base or is_first
            then list_transform(
                list_slice(
                    range(1, {{ ages + 1 }}) || range({{ ages + 3 }}, {{ 2 * ages + 3 }}),
                    1, len(people)
                ),
                lambda nth: padded[nth] + padded[nth + 1] + padded[nth + 2] + padded[nth + 3]
                + padded[nth + 4]
            )
    end as smoothed
from padded
order by is_base, district_code, area_code
