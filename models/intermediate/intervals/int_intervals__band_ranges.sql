with counted as (
    select
        people.place_type,
        people.place_code,
        bands.youngest,
        bands.oldest,
        people.year,
        {{ people_aged('people.people', 'bands.youngest', 'bands.oldest') }} as population,
        {{ people_aged('people.people', 'bands.like_youngest', 'bands.like_oldest') }} as published,
        widths.is_extrapolated or bands.is_extrapolated as is_extrapolated,
        widths.local_width * bands.widening as scaled_width,
        widths.small_share,
        bands.national_width
    from {{ ref('int_places__variants') }} as people
    inner join {{ ref('int_intervals__all_widths') }} as widths using (place_type, place_code, year)
    inner join {{ ref('int_intervals__bands') }} as bands using (measure, horizon)
    where people.variant = 'updated' and people.component = 'population'
),

-- A few ages of a small area are a handful of people, who come and go by chance as a count does.
widened as (
    select
        * exclude (published, scaled_width, small_share),
        sqrt(
            pow(scaled_width, 2)
            + pow({{ level_deviations() }}, 2) * small_share
            * greatest(1 / (1 + population) - 1 / (1 + published), 0)
        ) as local_width
    from counted
)

select
    * exclude (is_extrapolated, local_width, national_width),
    population * exp(-sqrt(pow(local_width, 2) + pow(national_width, 2))) as interval_lower,
    population * exp(sqrt(pow(local_width, 2) + pow(national_width, 2))) as interval_upper,
    is_extrapolated,
    population * exp(-local_width) as local_lower,
    population * exp(local_width) as local_upper
from widened
