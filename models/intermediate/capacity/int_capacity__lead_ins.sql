with demand as (
    select
        bases.provider_code,
        bases.measure,
        people.year,
        sum(
            list_inner_product(
                people.people, coalesce({{ times('own.held', 'own.covered') }}, england.rates)
            )
        )
            as demand
    from {{ ref('int_capacity__bases') }} as bases
    inner join {{ ref('int_hospital__england') }} as england on bases.curve = england.curve
    left join {{ ref('int_hospital__curves') }} as own
        on bases.provider_code = own.provider_code and bases.curve = own.curve
    inner join {{ ref('int_places__sums') }} as people
        on bases.provider_code = people.place_code and bases.base_year <= people.year
    where
        people.place_type = 'provider' and people.component = 'estimates'
        and people.year
        <= (select max(spans.first_year) from {{ ref('int_projection__extents') }} as spans)
    group by all
)

select
    later.provider_code,
    later.measure,
    later.year,
    min(earlier.year) as first_year,
    list({ 'year': earlier.year, 'multiple': earlier.demand / later.demand }) as steps
from demand as later
inner join demand as earlier using (provider_code, measure)
where earlier.year <= later.year and later.demand > 0
group by all
