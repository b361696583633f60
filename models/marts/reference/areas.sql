select * from {{ ref('int_geography__areas') }}
