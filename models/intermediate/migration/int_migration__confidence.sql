with rules as (
    select
        *,
        -- More restrictions win, and then the narrower span of ages.
        1000 * list_count([
            area_code, sex, cast(coalesce(age_from, age_to) as varchar), cast(year as varchar)
        ]) - (coalesce(age_to, 130) - coalesce(age_from, 0)) as specificity
    from {{ ref('stg_confidence') }}
),

{% for name in ['area_code', 'sex', 'age', 'year'] %}
    {{ name }}_values as (select distinct {{ name }} from {{ ref('stg_mye') }}),
{% endfor %}

covered as (
    select
        rules.series,
        rules.direction,
        area_code_values.area_code,
        sex_values.sex,
        age_values.age,
        year_values.year,
        rules.confidence,
        rules.specificity,
        rules."row" as rule_row
    from rules
    {% for name in ['area_code', 'sex', 'year'] %}
        inner join {{ name }}_values
            on rules.{{ name }} is null or rules.{{ name }} = {{ name }}_values.{{ name }}
    {% endfor %}
    inner join age_values
        on age_values.age between coalesce(rules.age_from, 0) and coalesce(rules.age_to, 130)
)

-- Two rules that are equally specific and disagree leave the winner's and the rival's differing.
select
    series,
    direction,
    area_code,
    sex,
    age,
    year,
    arg_max(confidence, (specificity, confidence)) as confidence,
    arg_max(rule_row, (specificity, confidence)) as rule_row,
    arg_max(confidence, (specificity, -confidence)) as rival_confidence,
    arg_max(rule_row, (specificity, -confidence)) as rival_row
from covered
group by all
