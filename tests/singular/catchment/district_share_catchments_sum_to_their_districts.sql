with shares as (
    select * from {{ ref('catchment_shares') }}
    where method = 'district_share'
),

-- Other variants scale districts and catchments alike.
{% for side, code in [('district', 'area_code'), ('provider', 'provider_code')] %}
    {{ side }}_totals as (
        select
            people.base_variant,
            people.component,
            cells.sex,
            cells.age,
            people.year,
            coalesce(sum(people.people[cells.cell]), 0) as people
        from {{ ref('int_places__people') }} as people
        cross join {{ sexes_and_ages() }} as cells
        where
            people.place_type = '{{ side }}'
            and people.place_code in (select shares.{{ code }} from shares)
        group by all
        having
            round(sum(1 / people.nations), 6)
            = (select count(distinct shares.{{ code }}) from shares)
    ){{ ',' if not loop.last }}
{% endfor %}

select
    base_variant,
    component,
    sex,
    age,
    year,
    district_totals.people as in_districts,
    provider_totals.people as in_catchments
from district_totals
full join provider_totals using (base_variant, component, sex, age, year)
where base_variant is not null and {{ differs('provider_totals.people', 'district_totals.people') }}
