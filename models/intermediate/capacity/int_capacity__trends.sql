with demography as (
    select
        england.curve,
        people.year,
        sum(list_inner_product(people.people, england.rates)) as demand
    from {{ ref('int_projection__district_base') }} as people
    cross join {{ ref('int_hospital__england') }} as england
    semi join {{ ref('int_hospital__published') }} as published on people.year = published.year
    where
        people.country_code = {{ england() }}
        and (
            people.component = 'estimates'
            or (people.component, people.base_variant) = ('population', 'updated')
        )
    group by england.curve, people.year, people.component
    qualify
        count(*) = max(count(*)) over ()
        and people.component = min(people.component) over (partition by people.year)
)

select
    published.measure,
    published.year as known_by,
    regr_slope(ln(published.value / demography.demand), published.year) over so_far as yearly_trend
from {{ ref('int_hospital__published') }} as published
inner join
    {{ ref('hospital_figures') }} as figures
    on published.measure = figures.follows and figures.measure = figures.follows
inner join demography on figures.curve = demography.curve and published.year = demography.year
where
    published.provider_code is null
    and published.value > 0
    and not {{ is_pandemic('published.year') }}
window so_far as (partition by published.measure order by published.year)
qualify count(*) over so_far >= 3
