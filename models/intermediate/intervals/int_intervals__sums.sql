with districts as (
    select
        area_code,
        {{ country_of('area_code') }} as country_code,
        origin,
        year,
        {{ by_cell('forecast', cell('age_from')) }} as forecasts,
        {{ by_cell('actual', cell('age_from')) }} as actuals
    from {{ ref('int_updated__backtest') }}
    where method = 'updated' and has_trend
    group by all
),

shares as (
    select
        * exclude (cell_shares),
        {{ by_backtest_group('cell_shares') }} as cell_shares
    from {{ ref('int_places__shares') }}
    where place_code <> area_code or place_type = 'provider'
)

select * from ({{ sum_places('districts', 'shares', ['origin', 'year'], ['forecasts', 'actuals'], 40) }})
union all by name
select
    'district' as place_type,
    area_code as place_code,
    * exclude (area_code)
from districts
