with persons as (
    select
        * replace (list_transform(
            range(1, {{ ages_a_sex() + 1 }}),
            lambda nth: people[nth] + people[nth + {{ ages_a_sex() }}]
        ) as people)
    from {{ ref('int_places__variants') }}
    where variant = 'updated' and component = 'population'
),

people as (
    select
        * exclude (people),
        -- Entry n + 1 is the people younger than n.
        list_transform(
            range({{ ages_a_sex() + 1 }}),
            lambda age: coalesce(list_sum(list_slice(people, 1, age)), 0)
        ) as younger
    from persons
),

likened as (
    select
        people.place_type,
        people.place_code,
        people.year,
        people.younger,
        widths.measure,
        widths.year - widths.origin as horizon,
        coalesce(places.small_share, 0) as small_share,
        {{ with_small_areas_error('widths', 'own', 'places.small_share') }}
    from people
    inner join {{ ref('int_intervals__widths') }} as widths on {{ has_widths('people', 'widths') }}
    left join {{ ref('int_intervals__carriers') }} as places
        on people.place_type = places.place_type and people.place_code = places.place_code
    left join {{ ref('int_intervals__small_areas') }} as own
        on
            places.level = own.level and widths.measure = own.measure
            and abs(people.year - places.estimate_year) = own.horizon
    where not widths.is_demand
),

counted as (
    select
        places.place_type,
        places.place_code,
        bands.youngest,
        bands.oldest,
        places.year,
        places.younger[bands.oldest + 2] - places.younger[bands.youngest + 1] as population,
        places.younger[bands.like_oldest + 2] - places.younger[bands.like_youngest + 1]
            as published,
        places.is_extrapolated or bands.is_extrapolated as is_extrapolated,
        places.local_width * bands.widening as scaled_width,
        places.small_share,
        bands.national_width
    from likened as places
    inner join {{ ref('int_intervals__bands') }} as bands using (measure, horizon)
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
