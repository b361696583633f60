with latest as (
    select
        provider_code,
        max(year) as year
    from {{ ref('int_hospital__published') }}
    where measure = 'episodes' and value > 0
    group by provider_code
),

bands as (
    select
        latest.*,
        episodes.age_from,
        episodes.age_to,
        sum(episodes.value) as episodes
    from ({{ follow_mergers(ref('stg_admissions'), 'value') }}) as episodes
    inner join latest
        on episodes.provider_code = upper(latest.provider_code) and episodes.year = latest.year
    where episodes.measure = 'episodes' and episodes.age_from >= 0
    group by all
),

compared as (
    select
        bands.provider_code,
        bands.age_from,
        bands.age_to,
        bands.episodes / sum(bands.episodes) over trust as own_share,
        sum(people.people[cells.cell] * england.rates[cells.cell]) as expected,
        expected / sum(expected) over trust as usual_share
    from bands
    inner join
        {{ ref('int_hospital__served') }} as people
        on bands.provider_code = people.provider_code
    inner join {{ sexes_and_ages() }} as cells on cells.age between bands.age_from and bands.age_to
    inner join {{ ref('int_hospital__england') }} as england on england.curve = 'episodes'
    group by bands.provider_code, bands.age_from, bands.age_to, bands.episodes
    window trust as (partition by bands.provider_code)
),

gaps as (
    select
        provider_code,
        sum(abs(own_share - usual_share)) / 2 > {{ var('hospital_own_mix_gap') }} as is_specialist
    from compared
    group by provider_code
),

mixes as (
    select
        gaps.provider_code,
        {{ by_cell('coalesce(own_share / nullif(usual_share, 0), 1)', 'cells.cell') }}
            as mix
    from gaps
    cross join {{ sexes_and_ages() }} as cells
    left join compared
        on
            gaps.provider_code = compared.provider_code
            and cells.age between compared.age_from and compared.age_to
    group by all
),

trusts as (
    select distinct history.provider_code
    from {{ ref('int_hospital__history') }} as history
    semi join {{ ref('int_places__directory') }} as places
        on history.provider_code = places.place_code and places.place_type = 'provider'
),

chosen as (
    select
        provider_code,
        england.*,
        if(
            england.curve = 'episodes' or england.types is null or gaps.is_specialist,
            mixes.mix,
            null
        )
            as mix
    from trusts
    cross join {{ ref('int_hospital__england') }} as england
    left join mixes using (provider_code)
    left join gaps using (provider_code)
    where england.curve <> 'births'
)

select
    provider_code,
    curve,
    concat_ws(
        ', scaled to ',
        coalesce('England''s rates of ' || types, 'Its people, with no rates by age'),
        if(mix is null, null, 'the trust''s own episodes by age')
    ) as basis,
    mix
from chosen
