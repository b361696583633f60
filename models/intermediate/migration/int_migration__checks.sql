with without_means as (
    select
        abpe.area_code,
        abpe.year
    from {{ ref('stg_abpe') }} as abpe
    anti join {{ ref('stg_mye') }} as mye
        on
            abpe.area_code = mye.area_code and abpe.sex = mye.sex and abpe.age = mye.age
            and abpe.year = mye.year and mye.internal_in is not null
    where coalesce(abpe.immigration, abpe.emigration) is not null
),

problems as (
    {% for input in ['mye', 'abpe'] %}
        {% set given = ref('stg_migration_districts') ~ " where input = '" ~ input ~ "'" %}
        {{ broken_mergers(given, input ~ '/') }}
        union all
        select
            '{{ input }}/: these districts were made by a merger after '
            || '{{ var("boundary_year") }}, the var boundary_year, which cannot be undone: '
            || {{ listing('source_code') }} || '.' as message
        from {{ ref('stg_district_overlaps') }}
        where not is_within and source_code in (select area_code from {{ given }})  -- noqa: RF02
        union all
    {% endfor %}
    select
        'abpe/: ' || count(*) || ' cells have no flows in mye/ to guide their split, in areas '
        || {{ listing('area_code') }} || ' and years ' || {{ listing('year') }}
        || '. Use editions that cover the same areas and years.' as message
    from without_means
    union all
    select
        'abpe/: its top age is ' || max(age) || '+, below that of mye/, so their flows differ '
        || 'in meaning there.' as message
    from {{ ref('stg_abpe') }}
    having max(age) < (select max(mye.age) from {{ ref('stg_mye') }} as mye)
    union all
    select
        'mye/confidence: rows ' || rival_row || ' and ' || rule_row || ' are equally specific, '
        || 'and disagree for ' || min(concat_ws(', ', area_code, sex, 'age ' || age, year))
        || '. Add a more specific row, or change one.' as message
    from {{ ref('int_migration__confidence') }}
    where confidence <> rival_confidence
    group by rival_row, rule_row
)

{{ refuse('problems') }}
