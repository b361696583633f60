with runs as (
    select * from {{ ref('int_projection__runs') }}
),

own_runs as (
    select
        names.country_code,
        own.*
    from {{ ref('int_projection__own_runs') }} as own
    inner join (
        select distinct
            nation,
            base_year,
            country_code,
            unnest([run, reference_run]) as run
        from runs
        where is_own_run
    ) as names
        on
            own.nation = names.nation and own.base_year = names.base_year
            and own.scenario = names.run
),

national as (
    select
        country_code,
        base_year,
        false as is_own_run,
        npp_variant as run,
        measure,
        sex,
        age,
        year,
        people
    from {{ ref('stg_npp') }}
    union all
    select
        country_code,
        base_year,
        true as is_own_run,
        scenario as run,
        'population' as measure,
        sex,
        age,
        year,
        population as people
    from own_runs
    union all
    select
        country_code,
        base_year,
        true as is_own_run,
        scenario as run,
        'births' as measure,
        sex,
        {{ district_mother_age('age') }} as mother_age,
        year,
        sum(births_to_mothers order by age) as people
    from own_runs
    where sex = 'female' and births_to_mothers is not null
    group by all
),

ratios as (
    select
        runs.variant,
        runs.country_code,
        national.measure,
        national.sex,
        national.age,
        national.year,
        -- An empty cell in the reference gives no ratio, so the baseline stands.
        if(reference.people > 0, national.people / reference.people, 1) as ratio
    from runs
    inner join national using (country_code, base_year, is_own_run, run)
    inner join national as reference
        using (country_code, base_year, is_own_run, measure, sex, age, year)
    where reference.run = runs.reference_run and national.year <= runs.last_year
),

cells as (
    select
        runs.*,
        measures.measure,
        grid.sex,
        grid.age,
        cast(years.year as integer) as year
    from runs
    cross join generate_series(runs.first_year, runs.last_year) as years (year)
    cross join unnest(['population', 'births']) as measures (measure)
    cross join {{ sexes_and_ages() }} as grid
    where
        measures.measure = 'population'
        or (grid.sex = 'female' and grid.age between 15 and 44 and years.year > runs.first_year)
),

-- On `updated`, what a variant had done to a cohort by the jump-off did not happen.
multipliers as (
    select
        cells.variant,
        cells.base_variant,
        cells.life_table_variant,
        cells.country_code,
        cells.measure,
        cells.sex,
        cells.age,
        cells.year,
        case
            when
                cells.year <= greatest(cells.jump_off, cells.base_year)
                and cells.jump_off is not null
                then 1
            when cells.measure = 'population' and past.ratio > 0 then ratios.ratio / past.ratio
            else ratios.ratio
        end as multiplier
    from cells
    left join ratios using (variant, country_code, measure, sex, age, year)
    left join ratios as past
        on
            cells.variant = past.variant and cells.country_code = past.country_code
            and cells.measure = past.measure and cells.sex = past.sex and cells.jump_off = past.year
            and cells.age - (cells.year - cells.jump_off) = past.age
)

select
    variant,
    base_variant,
    life_table_variant,
    country_code,
    measure as component,
    year,
    case
        when measure = 'births' then {{ from_age_0(by_cell('multiplier'), 1) }}
        else {{ by_cell('multiplier') }}
    end as multipliers
from multipliers
group by variant, base_variant, life_table_variant, country_code, measure, year
