-- Flows that are copied as published are left to the warning on published data.
select * from {{ ref('migration_components') }}
where
    series <> 'published' and coalesce(international_in, international_net) is not null
    and (
        {{ differs('international_in - international_out', 'international_net') }}
        or (
            series <> 'upc_international'
            and {{ differs('internal_in - internal_out', 'internal_net') }}
        )
    )
