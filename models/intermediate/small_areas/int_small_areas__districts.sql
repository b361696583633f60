-- Zeros are null, so that a share of nobody gives way to the next best.
select
    district_code,
    level,
    source,
    year,
    is_base,
    is_first,
    sum(population) as population,
    max(len(people)) as cells,
    {% for name in ['people', 'smoothed'] %}
        list_slice([
            {%- for cell in range(1, 183) -%}
                nullif(sum({{ name }}[{{ cell }}]), 0){{ ', ' if not loop.last }}
            {%- endfor -%}
        ], 1, max(len(people))) as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
from {{ ref('int_small_areas__estimates') }}
group by all
order by is_base, district_code
