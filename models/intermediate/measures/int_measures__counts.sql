select
    bands.age_band as measure,
    bands.label,
    'people' as unit,
    'people' as kind,
    'population' as component,
    {{ by_cell('cast(cells.age between bands.youngest and bands.oldest as double)') }} as weights
from {{ ref('age_bands') }} as bands
cross join {{ sexes_and_ages() }} as cells
group by all
union all
select
    'births' as measure,
    'Births' as label,
    'births a year' as unit,
    'births' as kind,
    'births' as component,
    {{ filled_with(1, births_length()) }} as weights
union all
select
    'households' as measure,
    'Households' as label,
    'households' as unit,
    'households' as kind,
    'households' as component,
    {{ filled_with(1, list_length()) }} as weights
where exists (select 1 from {{ ref('int_housing__headship') }})
union all
-- int_measures__national_totals turns these households into homes.
select
    'homes_needed' as measure,
    'Homes needed' as label,
    'homes' as unit,
    'households' as kind,
    'households' as component,
    {{ filled_with(1, list_length()) }} as weights
where exists (select 1 from {{ ref('int_housing__stock') }})
