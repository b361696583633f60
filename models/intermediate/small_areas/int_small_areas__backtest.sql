-- noqa: disable=RF02
{% set methods = ['constant_share', 'blend'] %}
{% set ages, men = ages_a_sex(90), first_cell('male') %}

with steps as (
    select
        * exclude (steps),
        list_slice(steps, 1, {{ ages }})
        || list_slice(steps, {{ men }}, {{ men + ages - 1 }}) as steps
    from {{ ref('int_small_areas__steps') }}
),

districts as (
    select * replace (list_transform(people, lambda n: coalesce(n, 0)) as people)
    from {{ ref('int_small_areas__districts') }}
),

-- From each series' first year to each later one, given the district's true people of each age.
forecasts as (
    select
        own.level,
        own.area_code,
        own.district_code,
        own.year as origin,
        steps.horizon,
        later.people as actual,
        list_transform(
            list_slice(steps.steps, 1, later_whole.cells),
            {{ numbered('step') }} later_whole.people[nth] * coalesce(
                own.people[step['age']] / own.district_people[step['age']], own.share
            )
        ) as constant_share,
        {{ small_area_people('later_whole.people', 'own.shares', 'steps.steps') }} as blend
    from {{ small_area_bases('is_first') }} as own
    inner join {{ ref('int_small_areas__estimates') }} as later
        on own.area_code = later.area_code and own.source = later.source and own.year < later.year
    inner join districts as later_whole
        on
            later.district_code = later_whole.district_code and later.level = later_whole.level
            and later.source = later_whole.source and later.year = later_whole.year
    inner join steps on {{ steps_to('later.year', 'steps', 'own') }}
    where own.cells <= later_whole.cells
),

persons as (
    select
        * exclude (actual, constant_share, blend),
        {{ both_sexes('actual') }} as actual,
        {{ both_sexes('constant_share') }} as constant_share,
        {{ both_sexes('blend') }} as blend
    from forecasts
),

misses as (
    select
        * exclude (constant_share, blend),
        list_transform(constant_share, {{ numbered('n') }} n - actual[nth]) as constant_share,
        list_transform(blend, {{ numbered('n') }} n - actual[nth]) as blend
    from persons
),

bands as (
    select list({ 'name': age_band, 'first': youngest + 1, 'last': least(oldest, 90) + 1 }) as bands
    from {{ ref('age_bands') }}
)

select
    misses.* exclude (actual, constant_share, blend),
    {% for method in methods %}
        abs(list_sum({{ method }})) as {{ method }}_total,
        {{ five_year_misses(method) }} as {{ method }}_age,
        list_sum(list_transform({{ method }}, lambda miss: abs(miss))) as {{ method }}_single_age,
    {% endfor %}
    list_sum(actual) as population,
    -- One is added above and below, as a small area may have nobody in a band.
    list_transform(bands.bands, lambda band: {
        'age_band': band['name'],
        'error': cast(ln(
            1 + list_sum(list_slice(blend, band['first'], band['last']))
            / (1 + list_sum(list_slice(actual, band['first'], band['last'])))
        ) as float)
    }) as errors
from misses
cross join bands
