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
        sum(rates.rate) as rate,
        sum(rates.slope) as slope,
        max(rates.first_age) as first_age,
        string_agg(rates.activity_type, ' and ' order by rates.activity_type) as types
    from {{ ref('hospital_curves') }} as choices
    inner join rates on list_contains(string_split(choices.activity_types, '+'), rates.plain_type)
    group by choices.curve, choices.preference, choices.activity_types, rates.sex, rates.age
    having count(*) = len(string_split(choices.activity_types, '+'))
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
        if(age < best.first_age, 0, best.slope) as slope,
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
)

select
    curve,
    coalesce(min(filled.types), min(filled.own_types)) as types,
    {{ by_cell("coalesce(rate, cast(curve <> 'births' or age = 0 as double))", 'cells.cell') }}
        as rates,
    {{ by_cell('coalesce(filled.slope, 0)', 'cells.cell') }} as slopes
from (select distinct curve from {{ ref('hospital_figures') }}) as curves
cross join {{ sexes_and_ages() }} as cells
left join filled using (curve, sex, age)
group by curve
