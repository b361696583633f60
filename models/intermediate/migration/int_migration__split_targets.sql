with totals as (
    select
        series,
        area_code,
        sex,
        age,
        year,
        inflow as total_in,
        outflow as total_out,
        {{ var('upc_confidence_in') }} as default_in,
        {{ var('upc_confidence_out') }} as default_out
    from {{ ref('int_migration__net_fits') }}
    where series = 'upc_by_type'
    union all
    select
        'abpe_split' as series,
        area_code,
        sex,
        age,
        year,
        immigration as total_in,
        emigration as total_out,
        {{ var('abpe_confidence_in') }} as default_in,
        {{ var('abpe_confidence_out') }} as default_out
    from {{ ref('stg_abpe') }}
    where immigration is not null and emigration is not null
)

select
    totals.series,
    totals.area_code,
    totals.sex,
    totals.age,
    {% for way in ['in', 'out'] %}
        mye.international_{{ way }},
        mye.internal_{{ way }},
        totals.total_{{ way }},
        coalesce(rule_{{ way }}.confidence, totals.default_{{ way }}) as confidence_{{ way }},
    {% endfor %}
    totals.year
from totals
inner join {{ ref('stg_mye') }} as mye on {{ same_cell('totals', 'mye') }}
{% for way in ['in', 'out'] %}
    left join {{ ref('int_migration__confidence') }} as rule_{{ way }}
        on
            {{ same_cell('totals', 'rule_' ~ way) }}
            and totals.series = rule_{{ way }}.series and rule_{{ way }}.direction = '{{ way }}'
{% endfor %}
