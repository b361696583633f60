{#
    A small area's share of its district at one sex and age: its cohort's share while that cohort
    stays, and else the share that is usual at that age. `shares` is its list in
    small_area_bases, and `step` one entry of a list in int_small_areas__steps.
#}
{% macro small_area_share(shares, step) -%}
    (
        (1 - {{ step }}['stays']) * {{ shares }}[{{ step }}['age']]
        + {{ step }}['stays'] * {{ shares }}[{{ step }}['cohort']]
    )
{%- endmacro %}


{#
    Each small area's latest estimate, or those that are `which`. Its `shares` of its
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
    )
{%- endmacro %}


{#
    The condition that joins a row of int_small_areas__steps to the row `base` of small_area_bases,
    to carry it to `year`. Years before the estimate take its shares.
#}
{% macro steps_to(year, steps, base) -%}
    {{ base }}.cells = {{ steps }}.cells
    and greatest({{ year }} - {{ base }}.year, 0) = {{ steps }}.horizon
{%- endmacro %}


{#
    A small area's part of the list of its district's `people`, from its lists of `shares` and
    `steps`, or from the list `planned` where that is not null. `factor` multiplies the nth cell.
#}
{% macro small_area_people(people, shares, steps, factor=1, planned=none) -%}
    list_transform(
        list_slice({{ steps }}, 1, len({{ people }})),
        {{ ukdemog.numbered('step') }} {{ people }}[nth] * {{ factor }}
        * coalesce({{ planned ~ '[nth]' if planned else 'null' }}, {{ ukdemog.small_area_share(shares, 'step') }})
    )
{%- endmacro %}


{# An aggregate: small areas' lists summed. Zeros are null, so that a share of nobody falls through. #}
{% macro summed_ages(name) -%}
    list_slice([
        {%- for cell in ukdemog.written_out(range(1, ukdemog.list_length(90) + 1)) -%}
            nullif(sum({{ name }}[{{ cell }}]), 0){{ ', ' if not loop.last }}
        {%- endfor -%}
    ], 1, max(len({{ name }})))
{%- endmacro %}


{% macro both_sexes(people) -%}
    {% set ages = ukdemog.ages_a_sex(90) %}
    case
        when len({{ people }}) = {{ ages }} then {{ people }}
        else list_transform(range(1, {{ ages }} + 1), lambda nth: {{ people }}[nth] + {{ people }}[nth + {{ ages }}])
    end
{%- endmacro %}


{# Misses by age to 90+, summed in five-year groups and then without their signs. #}
{% macro five_year_misses(misses) -%}
    list_sum(list_transform(
        range(1, {{ ukdemog.ages_a_sex(90) }} + 1, 5),
        lambda nth: abs({{ misses }}[nth]{% for step in range(1, 5) %} + coalesce({{ misses }}[nth + {{ step }}], 0){% endfor %})
    ))
{%- endmacro %}
