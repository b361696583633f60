-- Every variant's last year, in one place of each type, worked out again as rows.
{% for place_type, people, demand, code in [
    ('district', 'district_population', 'district_demand', 'area_code'),
    ('area', 'area_population', 'area_demand', 'area_code'),
    ('provider', 'catchment_population', 'demand_forecast', 'provider_code'),
] %}
    {% set in_last_year = 'year = ' ~ least_of('int_projection__runs', 'last_year') ~ '::integer' %}
    select
        variant,
        activity_type,
        actual.{{ code }} as place_code,
        actual.adjusted,
        expected.adjusted as expected
    from ({{ demand_by_rows(
        '(select *, ' ~ code ~ ' as place_code from ' ~ sample_of(people, place_type, code)
        ~ ' where ' ~ in_last_year ~ ')'
    ) }}) as expected
    full join (
        select * from {{ sample_of(demand, place_type, code) }}
        where {{ in_last_year }}
    ) as actual using (variant, activity_type)
    -- A provider's own rates are scaled to its count, which leaves the effect of health.
    where
        {{ differs(
            'actual.adjusted * expected.unadjusted', 'expected.adjusted * actual.unadjusted'
        ) }}
        or (not expected.is_own and {{ differs('actual.unadjusted', 'expected.unadjusted') }})
    {{ 'union all' if not loop.last }}
{% endfor %}
