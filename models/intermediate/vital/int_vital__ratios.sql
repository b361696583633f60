with years as (
    select
        expected.*,
        records.deaths as actual,
        expected.is_whole_nation
        and sum(if(records.deaths is null, 0, expected.deaths)) over nation
        >= {{ var('updated_whole_nation_share') }} * sum(expected.deaths) over nation
            as is_whole_record,
        sum(records.deaths) over nation
        / sum(if(records.deaths is null, null, expected.deaths)) over nation as national_ratio
    from {{ ref('int_vital__expected') }} as expected
    left join {{ ref('int_vital__records') }} as records using (area_code, year)
    where expected.year <= expected.jump_off
    window nation as (partition by expected.country_code, expected.year)
),

-- Against another year's rates, a lone district's ratio would hold the nation's change too.
usable as (
    select * from years
    where
        actual is not null and (is_whole_record or rates_year = year)
        and not list_contains({{ var('deaths_pandemic_years') }}, year)
    qualify
        row_number() over (partition by area_code order by year desc)
        <= {{ var('deaths_ratio_years') }}
)

select
    area_code,
    sum(actual) / sum(deaths * if(is_whole_record, national_ratio, 1)) as ratio
from usable
group by area_code
having sum(actual) > 0 and sum(deaths) > 0
