{{ config(meta={'ignores_what_ifs': true}) }}

-- One district's. Any band that is a published one has that band's range.
with published as (
    select
        bands.youngest,
        bands.oldest,
        ranges.*
    from {{ sample_of('place_intervals', 'district', 'place_code') }} as ranges
    inner join {{ ref('age_bands') }} as bands on ranges.measure = bands.age_band
    where ranges.variant = 'updated'
)

select
    published.measure,
    year
from published
left join {{ sample_of('band_intervals', 'district', 'place_code') }} as bands
    using (place_type, youngest, oldest, year)
where
    {% for bound in ['interval_lower', 'interval_upper', 'local_lower', 'local_upper'] %}
        {{ 'or' if not loop.first }} {{ differs('bands.' ~ bound, 'published.' ~ bound) }}
    {% endfor %}
