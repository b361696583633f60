with curves as (
    select
        curve,
        rates as weights,
        rates as held,
        {{ filled_with(1, list_length()) }} as covered,
        -- Past a sex's last age the rate is held.
        list_transform(
            rates,
            {{ numbered('rate') }} if(mod(nth, {{ ages_a_sex() }}) = 0, 0, rates[nth + 1] - rate)
        ) as slopes
    from {{ ref('int_hospital__england') }}
)

select
    curve,
    life_table_variant,
    year,
    year - coalesce(
        (select settings.start_year from {{ ref('int_health__settings') }} as settings),
        min(year) over ()
    ) as years_of_health,
    weights as fixed_weights,
    at_median_h as weights
from ({{ weights_by_year('curves') }})
