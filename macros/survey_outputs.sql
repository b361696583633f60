{# The weights of both survey marts, each beside the group that its respondent was put in. #}
{% macro published_weights() -%}
    (
        select members.*, outputs.weight
        from {{ ref('int_survey__members') }} as members
        left join (
            select 'starting' as population, null as year, person_id, weight
            from {{ ref('starting_population') }}
            union all
            select 'replenishing', year, person_id, weight
            from {{ ref('replenishing_population') }}
        ) as outputs
            on members.population = outputs.population and members.person_id = outputs.person_id
            and if(members.population = 'starting', 0, members.year) = coalesce(outputs.year, 0)
    )
{%- endmacro %}
