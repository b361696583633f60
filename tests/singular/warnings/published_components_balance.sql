-- A thousandth of a person allows for files written to four decimals.
with cells as (
    {{ unexplained_in_series(['published']) }}
),

faults as (
    select
        'population does not follow from its components' as fault,
        area_code,
        sex,
        age,
        year,
        unexplained as gap
    from cells
    {% for kind in ['internal', 'international'] %}
        union all
        select
            '{{ kind }} in less out is not net' as fault,
            area_code,
            sex,
            age,
            year,
            {{ kind }}_in - {{ kind }}_out - {{ kind }}_net as gap
        from {{ ref('stg_mye') }}
    {% endfor %}
)

select
    'mye/: ' || area_code || ', ' || year || ': ' || fault || ' in ' || count(*)
    || ' cell(s). The worst is ' || arg_max(sex || ', age ' || age, abs(gap)) || ', by '
    || round(arg_max(gap, abs(gap)), 3) || '.' as message
from faults
where abs(gap) > 0.001
group by area_code, year, fault
