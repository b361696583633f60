select
    expected.country_code,
    expected.area_code,
    expected.year,
    expected.rates_year,
    coalesce(ratios.ratio, 1) * if(
        expected.is_whole_nation,
        sum(expected.deaths) over nation
        / sum(expected.deaths * coalesce(ratios.ratio, 1)) over nation,
        1
    ) as scale
from {{ ref('int_vital__expected') }} as expected
left join {{ ref('int_vital__ratios') }} as ratios on expected.area_code = ratios.area_code
window nation as (partition by expected.country_code, expected.year)
