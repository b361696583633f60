select
    'mye/confidence, row ' || "row" || ': sets no cell''s confidence. Check its area, ages and '
    || 'year.' as message
from {{ ref('raw_confidence') }}
where "row" not in (select used.rule_row from {{ ref('int_migration__confidence') }} as used)
