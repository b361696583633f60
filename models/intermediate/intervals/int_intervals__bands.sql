with people as (
    select
        cells.age,
        bands.age_band,
        bands.is_main,
        sum(typical.people[cells.cell]) as people
    from {{ ref('int_intervals__people') }} as typical
    cross join {{ sexes_and_ages() }} as cells
    inner join {{ ref('age_bands') }} as bands on cells.age between bands.youngest and bands.oldest
    group by all
),

-- How many people each band has in common with each published one.
overlaps_with as (
    select
        cast(firsts.youngest as integer) as youngest,
        cast(lasts.oldest as integer) as oldest,
        people.age_band,
        people.is_main,
        sum(people.people) as published,
        sum(if(people.age between firsts.youngest and lasts.oldest, people.people, 0)) as shared,
        max(shared) over (partition by firsts.youngest, lasts.oldest) as own
    from generate_series(0, 100) as firsts (youngest)
    inner join generate_series(0, 100) as lasts (oldest) on firsts.youngest <= lasts.oldest
    cross join people
    group by firsts.youngest, lasts.oldest, people.age_band, people.is_main
),

bands as (
    select
        youngest,
        oldest,
        first(age_band order by shared / (own + published - shared) desc, age_band) as measure,
        map(list(age_band), list(coalesce(shared / nullif(own, 0), 0))) as shares,
        shares['0-15'] as of_children,
        least(youngest, 15) as youngest_child,
        least(oldest, 15) as oldest_child
    from overlaps_with
    group by youngest, oldest
),

likened as (
    select
        bands.*,
        nearest.youngest as like_youngest,
        nearest.oldest as like_oldest,
        nearest.is_main and bands.youngest = nearest.youngest and bands.oldest = nearest.oldest
            as is_main
    from bands
    inner join {{ ref('age_bands') }} as nearest on bands.measure = nearest.age_band
),

errors as (
    select * from {{ ref('int_updated__band_errors') }}
    where horizon <= (
        select max(tested.horizon) from {{ ref('int_intervals__multiples') }} as tested
    )
),

national as (
    select
        *,
        least(horizon, (select max(errors.horizon) from errors)) as tested_horizon
    from {{ ref('int_intervals__national') }}
    where
        known_by = (select max(places.known_by) from {{ ref('int_intervals__places') }} as places)
        and horizon between 1 and (
            select max(spans.last_year - spans.jump_off)
            from {{ ref('int_updated__nations') }} as spans
        )
)

select
    likened.youngest,
    likened.oldest,
    national.horizon,
    likened.measure,
    likened.like_youngest,
    likened.like_oldest,
    -- The estimates end at 90 and over, so nothing has tested a band within that.
    likened.youngest > 90 as is_extrapolated,
    coalesce(own.error / nullif(nearest.error, 0), 1) as widening,
    greatest(
        {{ national_width('likened', 'national') }},
        widening * {{ national_width('measures', 'national') }}
    ) as national_width
from likened
cross join national
inner join {{ ref('int_intervals__measures') }} as measures on likened.measure = measures.measure
left join errors as own
    on
        least(likened.youngest, 90) = own.youngest and least(likened.oldest, 90) = own.oldest
        and national.tested_horizon = own.horizon
left join errors as nearest
    on
        least(likened.like_youngest, 90) = nearest.youngest
        and least(likened.like_oldest, 90) = nearest.oldest
        and national.tested_horizon = nearest.horizon
order by likened.youngest, likened.oldest
