select
    * exclude (errors),
    unnest(errors, recursive := true)  -- noqa: AL03
from {{ ref('int_intervals__records') }}
