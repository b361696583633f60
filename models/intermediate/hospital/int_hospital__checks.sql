with rules as (
    select * from {{ ref('int_hospital__rules') }}
),

problems as (
    select
        place || ', row ' || "row" || ': there is no measure ''' || measure || '''. Choose from: '
        || (
            select {{ listing('figures.measure') }} from {{ ref('hospital_figures') }} as figures
            where figures.follows is not null or figures.unit = 'days'
        )
        || ', length_of_stay, or a type of activity in health/.' as message
    from rules
    where subject is null
    union all
    select
        place || ', row ' || "row" || ': catchments/ has no provider ' || reported_by
        || '. Correct its code, or leave it blank for all.'
    from rules
    where
        upper(provider_code) not in (
            select upper(places.place_code) from {{ ref('int_places__directory') }} as places
            where places.place_type = 'provider'
        )
        and provider_code is not null
    union all
    select
        one.place || ', rows ' || one."row" || ' and ' || other."row" || ': both set '
        || one.measure || ' in the same years. Give one rule for it. Bed days and beds move '
        || 'together, and length_of_stay is both stays.'
    from rules as one
    inner join rules as other
        on
            one.scenario = other.scenario
            and one.subject = other.subject
            and one."row" < other."row"
            and one.provider_code is not distinct from other.provider_code
    where
        (
            one.change is not null or other.change is not null
            or (one.yearly_change, one.relative_stay) <> (other.yearly_change, other.relative_stay)
        )
        and greatest(one.from_year, other.from_year, 0) <= least(one.to_year, other.to_year, 9999)
)

{{ refuse('problems') }}
