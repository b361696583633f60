with people as (
    select
        people.year,
        people.people
    from {{ ref('int_projection__district_base') }} as people
    where
        people.country_code = {{ england() }}
        and (
            people.component = 'estimates'
            or (people.component, people.base_variant) = ('population', 'updated')
        )
    qualify people.component = min(people.component) over (partition by people.year)
),

whole_years as (
    select year from people
    group by year
    qualify count(*) = max(count(*)) over ()
),

england as (
    select
        published.measure,
        published.year,
        published.value,
        figures.curve,
        published.year - min(published.year) over (partition by published.measure) as years_since
    from {{ ref('int_hospital__published') }} as published
    semi join whole_years on published.year = whole_years.year
    inner join {{ ref('hospital_figures') }} as figures
        on published.measure = figures.follows and figures.measure = figures.follows
    where
        published.provider_code is null and published.value > 0
        and not {{ is_pandemic('published.year') }}
),

-- Health improves from the first year as it does in a forecast, or the trend would count it again.
demography as (
    select
        england.measure,
        england.year,
        england.value,
        sum(list_inner_product(people.people, weights.weights)) as demand
    from england
    asof inner join {{ ref('int_hospital__weights_ahead') }} as weights
        on england.curve = weights.curve and england.years_since >= weights.horizon
    inner join people on england.year = people.year
    group by all
),

trends as (
    select
        measure,
        year as known_by,
        regr_slope(ln(value / demand), year) over so_far as yearly_trend
    from demography
    window so_far as (partition by measure order by year)
    qualify count(*) over so_far >= 3
)

-- Bed days and beds must move together, and beds have the longer series.
select * from trends
where measure <> 'bed_days' or 'beds_occupied' not in (select beds.measure from trends as beds)
union all
select * replace ('bed_days' as measure) from trends
where measure = 'beds_occupied'
