with drivers as (
    select distinct
        drivers.provider_code,
        drivers.driver,
        drivers.own_curve,
        mixes.mix,
        case when mixes.mix is null then '' else drivers.provider_code end as owner
    from {{ ref('int_hospital__drivers') }} as drivers
    left join {{ ref('int_hospital__mixes') }} as mixes
        on drivers.provider_code = mixes.provider_code and drivers.driver = mixes.curve
),

-- Trusts with no mix of their own share England's lists.
weights as (
    select
        owners.owner,
        weights.curve,
        weights.life_table_variant,
        weights.year,
        {{ with_mix('weights.fixed_weights', 'owners.mix') }} as fixed_weights,
        {{ with_mix('weights.weights', 'owners.mix') }} as weights
    from {{ ref('int_hospital__weights') }} as weights
    inner join (
        select distinct
            owner,
            driver,
            mix
        from drivers
    ) as owners on weights.curve = owners.driver
    where weights.curve <> 'births'
)

select
    people.variant,
    drivers.provider_code,
    drivers.driver,
    people.year,
    people.population,
    list_inner_product(people.people, weights.fixed_weights) as fixed_demand,
    list_inner_product(people.people, weights.weights) as demand
from {{ ref('int_measures__people') }} as people
inner join drivers on people.place_code = drivers.provider_code
inner join weights
    on
        drivers.driver = weights.curve and drivers.owner = weights.owner
        and people.year = weights.year and people.life_table_variant = weights.life_table_variant
where people.place_type = 'served' and people.component = 'population'
union all
select
    variant,
    place_code as provider_code,
    'births' as driver,
    year,
    list_sum(people) as population,
    population as fixed_demand,
    population as demand
from {{ ref('int_places__variants') }}
where place_type = 'served' and component = 'births'
union all
select
    totals.variant,
    drivers.provider_code,
    drivers.driver,
    totals.year,
    totals.population,
    totals.unadjusted as fixed_demand,
    coalesce(totals.at_median_h, totals.unadjusted) as demand
from {{ ref('int_measures__own_totals') }} as totals
inner join drivers
    on totals.place_code = drivers.provider_code and totals.activity_type = drivers.own_curve
where totals.place_type = 'served'
