with cells as (
    select
        area_code,
        origin,
        year,
        {{ country_of('area_code') }} as country_code,
        {{ by_cell('forecast', cell('age_from')) }} as forecasts,
        {{ by_cell('actual', cell('age_from')) }} as actuals
    from {{ ref('int_updated__backtest') }}
    where method = 'updated' and has_trend
    group by all
),

nations as (
    select
        country_code,
        origin,
        year,
        [
            {% for cell in written_out(range(1, backtest_length() + 1)) -%}
                coalesce(sum(actuals[{{ cell }}]) / nullif(sum(forecasts[{{ cell }}]), 0), 1),
            {%- endfor %}
        ] as corrections
    from cells
    -- An extract says nothing of its nation, so all of its error counts as local.
    where (country_code, origin) in (
        select (whole.country_code, whole.year) from {{ ref('int_cohort__whole_nations') }} as whole
        where whole.source = 'estimates' and whole.is_whole
    )
    group by all
),

-- No multipliers follow, so a place's nations need not be kept apart.
districts as (
    select
        cells.* replace ('' as country_code),
        case
            when nations.corrections is null then cells.forecasts
            else {{ times('cells.forecasts', 'nations.corrections') }}
        end as given_nation
    from cells
    left join nations using (country_code, origin, year)
),

shares as (
    select
        * exclude (cell_shares),
        {{ by_backtest_group('cell_shares') }} as cell_shares
    from {{ ref('int_places__shares') }}
    where place_code <> area_code or place_type in ('provider', 'served')
)

select * exclude (country_code, nations)
from ({{ sum_places(
    'districts', 'shares', ['origin', 'year'], ['forecasts', 'given_nation', 'actuals'],
    backtest_length()
) }})
union all by name
select
    'district' as place_type,
    area_code as place_code,
    * exclude (area_code, country_code)
from districts
