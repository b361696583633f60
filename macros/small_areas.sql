{#
    A small area's share of its district at one sex and age: its cohort's share while that cohort
    stays, and else the share that is usual at that age. `step` is from int_small_areas__steps.
#}
{% macro small_area_share(step) -%}
    (
        (1 - {{ step }}['stays']) * own.shares[{{ step }}['age']]
        + {{ step }}['stays'] * own.shares[{{ step }}['cohort']]
    )
{%- endmacro %}


{#
    Each small area's latest estimate as `own`, or those that are `which`. Its `shares` of its
    district are the usual ones, from smoothed ages, and then those of each single age.
#}
{% macro small_area_bases(which='is_base') -%}
    {% set share = 'own.population / whole.population' %}
    {% set usual = 'own.smoothed[nth] / whole.smoothed[nth], ' ~ share %}
    (
        select
            own.*,
            whole.cells,
            whole.people as district_people,
            {{ share }} as share,
            list_transform(own.people, {{ ukdemog.numbered('n') }} coalesce({{ usual }}))
            || list_transform(own.people, {{ ukdemog.numbered('n') }} coalesce(n / whole.people[nth], {{ usual }}))
                as shares
        from {{ ref('int_small_areas__estimates') }} as own
        inner join {{ ref('int_small_areas__districts') }} as whole
            using (district_code, level, source, year, {{ which }})
        where own.{{ which }}
    ) as own
{%- endmacro %}


{# Years before the estimate take its shares. #}
{% macro join_steps(year, kind='inner') -%}
    {{ kind }} join {{ ref('int_small_areas__steps') }} as ahead
        on own.cells = ahead.cells and greatest({{ year }} - own.year, 0) = ahead.horizon
{%- endmacro %}


{# A small area's part of the list of its district's `people`, each times `factor`. #}
{% macro small_area_people(people, factor=1, planned='null') -%}
    list_transform(
        list_slice(ahead.steps, 1, len({{ people }})),
        {{ ukdemog.numbered('step') }} {{ people }}[nth] * {{ factor }}
        * coalesce({{ planned }}, {{ ukdemog.small_area_share('step') }})
    )
{%- endmacro %}


{# An aggregate: small areas' lists summed. Zeros are null, so that a share of nobody falls through. #}
{% macro summed_ages(name) -%}
    list_slice([
        {%- for cell in ukdemog.written_out(range(1, 183)) -%}
            nullif(sum({{ name }}[{{ cell }}]), 0){{ ', ' if not loop.last }}
        {%- endfor -%}
    ], 1, max(len({{ name }})))
{%- endmacro %}


{% macro both_sexes(people) -%}
    case
        when len({{ people }}) = 91 then {{ people }}
        else list_transform(range(1, 92), lambda nth: {{ people }}[nth] + {{ people }}[nth + 91])
    end
{%- endmacro %}


{# Misses by age to 90+, summed in five-year groups and then without their signs. #}
{% macro five_year_misses(misses) -%}
    list_sum(list_transform(
        range(1, 92, 5),
        lambda nth: abs({{ misses }}[nth]{% for step in range(1, 5) %} + coalesce({{ misses }}[nth + {{ step }}], 0){% endfor %})
    ))
{%- endmacro %}
