-- depends_on: {{ ref('raw_inventory') }}
-- Each reader adds its files as it runs. One file can hold two lookups.
select
    path,
    string_agg(input, ', ' order by input) as input,
    sha256,
    max("rows") as "rows",
    is_demo
from ukdemog_audit.files_read
group by path, sha256, is_demo
