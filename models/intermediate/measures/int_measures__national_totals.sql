with sums as (
    select
        people.variant,
        people.place_type,
        people.place_code,
        weights.measure,
        weights.kind,
        weights.activity_type,
        component,
        year,
        people.district_code,
        people.population,
        people.is_index,
        {{ weighted_sums('people', 'weights') }}
    from {{ ref('int_measures__people') }} as people
    inner join {{ ref('int_measures__weights') }} as weights
        using (life_table_variant, component, year)
    where people.is_english or weights.kind <> 'activity'
)

select sums.* from sums
anti join {{ ref('int_measures__curves') }} as own
    on
        sums.place_type in ('provider', 'served') and sums.place_code = own.provider_code
        and sums.measure = own.measure
