select * from {{ ref('int_places__sums') }}
union all by name
{{ districts_as_places(ref('int_projection__district_base'), 'base_variant') }}
