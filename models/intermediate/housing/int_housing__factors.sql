select * from {{ ref('int_housing__led') }}
union all
select * from {{ ref('int_housing__planned') }}
