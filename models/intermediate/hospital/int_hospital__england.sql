with rates as (
    select
        *,
        {{ plain_type('activity_type') }} as plain_type
    from {{ ref('int_health__rates') }}
    where provider_code is null
),

choices as (
    select
        choices.curve,
        choices.preference,
        rates.sex,
        rates.age,
        rates.rate * coalesce(stays.stay, 1) as rate,
        rates.first_age,
        rates.activity_type || if(stays.stay is null, '', ' times their mean stay') as types
    from {{ ref('hospital_curves') }} as choices
    inner join rates on choices.activity_type = rates.plain_type
    left join {{ ref('int_hospital__stays') }} as stays
        on choices.times_stay = stays.stream and rates.sex = stays.sex and rates.age = stays.age
    qualify rates.activity_type = min(rates.activity_type) over (partition by rates.plain_type)
),

best as (
    select * from choices
    qualify preference = min(preference) over (partition by curve)
),

all_ages as (
    select * from choices
    where first_age = 0
    qualify preference = min(preference) over (partition by curve)
),

-- Children take the next curve that has them, joined on over the first ten ages that both have.
filled as (
    select
        curve,
        sex,
        age,
        best.types
        || if(best.first_age > 0, ', with children from ' || all_ages.types, '') as types,
        coalesce(
            if(age < best.first_age, all_ages.rate, null)
            * sum(best.rate) filter (where age - best.first_age between 0 and 9) over by_curve
            / nullif(
                sum(all_ages.rate) filter (where age - best.first_age between 0 and 9)
                    over by_curve,
                0
            ),
            best.rate
        ) as rate,
        best.types as own_types
    from best
    left join all_ages using (curve, sex, age)
    window by_curve as (partition by curve)
),

names as (
    select curve from {{ ref('hospital_curves') }}
    union
    select 'births' as curve
),

-- With no rates a curve is flat. Infants stand in for births where only estimates are known.
curves as (
    select
        curve,
        coalesce(min(filled.types), min(filled.own_types)) as types,
        {{ by_cell("coalesce(rate, cast(curve <> 'births' or age = 0 as double))", 'cells.cell') }}
            as rates
    from names
    cross join {{ sexes_and_ages() }} as cells
    left join filled using (curve, sex, age)
    group by curve
),

nation as (
    select {{ by_cell('people') }} as people
    from {{ ref('int_cohort__principal') }}
    where measure = 'population'
    group by country_code, year
    order by country_code <> {{ england() }}, country_code, year
    limit 1
),

{% set share = var('hospital_emergency_share') %}
both_streams as (
    select
        'bed_days' as curve,
        emergency.types,
        list_transform(
            emergency.rates,
            {{ numbered('rate') }} {{ share }} * rate  -- noqa: RF02
            / list_inner_product(nation.people, emergency.rates)
            + (1 - {{ share }}) * planned.rates[nth]  -- noqa: RF02
            / list_inner_product(nation.people, planned.rates)
        ) as rates
    from curves as emergency
    inner join curves as planned on planned.curve = 'planned_bed_days'
    cross join nation
    where emergency.curve = 'emergency_bed_days'
)

select * from curves
union all
select * from both_streams
