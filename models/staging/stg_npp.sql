select
    countries.country_code,
    npp.base_year,
    npp.npp_variant,
    npp.measure,
    npp.sex,
    case
        when npp.measure = 'births' then {{ district_mother_age('npp.age') }}
        else least(npp.age, 100)
    end as age,
    npp.year,
    sum(npp.value) as people
from {{ ref('raw_npp') }} as npp
left join {{ ref('countries') }} as countries on npp.nation = countries.nation
where npp.measure in ('population', 'births')
group by 1, 2, 3, 4, 5, 6, 7
