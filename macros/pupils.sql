{% macro phase_of(year_group) -%}
    case when {{ year_group }} <= 6 then 'primary' else 'secondary' end
{%- endmacro %}


{% macro year_groups_in(phase) -%}
    case {{ phase }} when 'primary' then 7 else 5 end
{%- endmacro %}


{# The children of a list of `people` who are the age of a year group at mid-year. Reception is 4. #}
{% macro children_of(people, year_group) -%}
    ({{ people }}[{{ ukdemog.first_cell('female') + 4 }} + {{ year_group }}]
    + {{ people }}[{{ ukdemog.first_cell('male') + 4 }} + {{ year_group }}])
{%- endmacro %}


{% macro year_groups() -%}
    (select cast(unnest(range(12)) as integer) as year_group)
{%- endmacro %}


{#
    The rows of `authorities`, with their sums for each region and England. Each has an area_code, a
    year_group, the `keys` and the `amounts`. A sum that lacks an authority is left out.
#}
{% macro with_larger_areas(authorities, keys, amounts) -%}
    select area_code, year_group, {{ (keys + amounts) | join(', ') }} from {{ authorities }}
    union all
    select
        members.larger_code,
        given.year_group,
        {% for key in keys %}given.{{ key }}, {% endfor %}
        {% for amount in amounts %}sum(given.{{ amount }}){{ ', ' if not loop.last }}{% endfor %}
    from {{ authorities }} as given
    inner join {{ ref('int_pupils__members') }} as members using (area_code)
    group by all
    having count(*) filter (where members.is_needed) = max(members.needed)
{%- endmacro %}
