-- Where ONS has districts they stand alone, so that adding estimates moves no catchment.
select distinct area_code
from {{ ref('int_projection__extents') }}
qualify base_variant <> 'updated' or bool_and(base_variant = 'updated') over ()
