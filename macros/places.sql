{#
    Share x district, for each place of `shares`, each of `keys` and each nation. Each of `lists` has
    `cells` entries. A place that lacks one of its districts is left out, not partly summed.
#}
{% macro sum_places(districts, shares, keys, lists, cells=none) -%}
    {% set group = (['place_type', 'place_code'] + keys) | join(', ') %}
    select
        {{ group }},
        country_code,
        {% for name in lists %}
            list_slice([
                {%- for cell in ukdemog.written_out(range(1, (cells or ukdemog.list_length()) + 1)) -%}
                    sum(coalesce(cell_shares[{{ cell }}], share) * {{ name }}[{{ cell }}]){{ ', ' if not loop.last }}
                {%- endfor -%}
            ], 1, max(len({{ name }}))) as {{ name }},
        {% endfor %}
        cast(count(*) over (partition by {{ group }}) as integer) as nations
    from {{ districts }}
    inner join (
        select *, count(*) over (partition by place_type, place_code) as districts from {{ shares }}
    ) using (area_code)
    group by {{ group }}, country_code
    qualify sum(count(*)) over (partition by {{ group }}) = max(districts)
{%- endmacro %}


{# The people of every place that is more than one district, or less, from the rows of `districts`. #}
{% macro sum_larger_places(districts, keys, wanted=none, has_sites=false) -%}
    {% set members = ref('int_small_areas__members') %}
    {% set parts %}(
        select area_code, country_code, {{ keys | join(', ') }}, people from {{ districts }}
        union all
        select
            own.area_code,
            districts.country_code,
            {% for key in keys %}districts.{{ key }}, {% endfor %}
            {{ ukdemog.small_area_people('districts.people', 'own.shares', 'ahead.steps', planned='planned.shares' if has_sites else none) }}
        from {{ ukdemog.small_area_bases() }} as own
        semi join {{ members }} as members on own.area_code = members.area_code
        inner join {{ districts }} as districts on own.district_code = districts.area_code
        inner join {{ ref('int_small_areas__steps') }} as ahead
            on {{ ukdemog.steps_to('districts.year', 'ahead', 'own') }}
        {% if has_sites %}
            left join {{ ref('int_small_areas__plans') }} as planned
                on districts.variant = planned.variant and own.area_code = planned.area_code
                and districts.year = planned.year
        {% endif %}
        where districts.component <> 'estimates'
    ){% endset %}
    {% set shares %}(
        select * from {{ ref('int_places__shares') }}
        where (place_code <> area_code or place_type = 'provider')
            and not (place_type = 'area' and place_code in (select place_code from {{ members }}))
        union all by name
        select 'area' as place_type, place_code, area_code, share from {{ members }}
    ){% endset %}
    {% if wanted %}
        {% set shares = '(from ' ~ shares ~ ' semi join ' ~ wanted ~ ' using (place_type, place_code))' %}
    {% endif %}
    {{ ukdemog.sum_places(parts, shares, keys, ['people']) }}
{%- endmacro %}


{# A district is stored once, though it may also be its own county. #}
{% macro districts_as_places(districts, variant) -%}
    select
        shares.place_type,
        shares.place_code,
        districts.{{ variant }},
        districts.component,
        districts.year,
        districts.country_code,
        districts.people,
        1 as nations
    from {{ districts }} as districts
    inner join {{ ref('int_places__shares') }} as shares
        on districts.area_code = shares.area_code and districts.area_code = shares.place_code
    where shares.place_type <> 'provider'
{%- endmacro %}


{# Households take the multipliers of people. #}
{% macro join_multipliers(people) -%}
    inner join {{ ref('int_projection__multipliers') }} as multipliers
        on {{ people }}.base_variant = multipliers.base_variant and {{ people }}.year = multipliers.year
        and {{ people }}.country_code = multipliers.country_code
        and replace({{ people }}.component, 'households', 'population') = multipliers.component
{%- endmacro %}


{% macro times(these, those) -%}
    list_transform({{ these }}, {{ ukdemog.numbered('amount') }} amount * {{ those }}[nth])
{%- endmacro %}


{# One row for each cell of the lists of people or births, in every variant. #}
{% macro cells_of(component) -%}
    select
        people.variant,
        people.place_type,
        people.place_code,
        {{ 'cells.age as mother_age' if component == 'births' else 'cells.sex, cells.age' }},
        people.year,
        people.people[cells.cell] as {{ component }}
    from {{ ref('int_places__variants') }} as people
    cross join {{ ukdemog.sexes_and_ages() }} as cells
    where people.component = '{{ component }}'
        {% if component == 'births' %} and cells.cell between 16 and 45 {% endif %}
{%- endmacro %}


{# The rows of one type of place, with its code under the name that the mart gives it. #}
{% macro of_place_type(rows, place_type, columns) -%}
    select
        variant,
        place_code as {{ 'provider_code' if place_type == 'provider' else 'area_code' }},
        {{ columns }}
    from {{ rows }}
    where place_type = '{{ place_type }}'
{%- endmacro %}


{% macro population_of(place_type) -%}
    {{ ukdemog.of_place_type(
        '(' ~ ukdemog.cells_of('population') ~ ')', place_type, 'sex, age, year, population'
    ) }}
{%- endmacro %}


{% macro births_of(place_type) -%}
    {{ ukdemog.of_place_type(
        '(' ~ ukdemog.cells_of('births') ~ ')', place_type, 'mother_age, year, births'
    ) }}
{%- endmacro %}


{% macro demand_of(place_type) -%}
    {{ ukdemog.of_place_type(
        ref('int_measures__totals'),
        place_type,
        'activity_type, year, unadjusted, adjusted, adjusted_low, adjusted_high'
        ~ (', is_index' if place_type == 'provider' else '')
    ) }}
        and activity_type is not null
{%- endmacro %}
