with known as (
    select upper(area_code) as area_code from {{ ref('int_pupils__areas') }}
    union
    select unnest(string_split(old_codes, '|')) as area_code from {{ ref('authority_changes') }}
)

select
    rolls.place || ': left out the rolls of ' || {{ listing('area_code', 10) }} || ', as they are '
    || 'not English education authorities or areas of yours that have people. Correct the codes, '
    || 'or add the lookup of counties or my_areas.csv to geography/.' as message
from {{ ref('stg_rolls') }} as rolls
anti join known using (area_code)
group by rolls.place
union all
select
    'schools/: there is no forecast from the rolls of ' || {{ listing('area_code', 10) }}
    || ', as the variant updated does not cover their years. Add estimates/ and npp/ that do.'
        as message
from {{ ref('int_pupils__rolls') }}
anti join {{ ref('int_pupils__variants') }} using (area_code)
having count(*) > 0
