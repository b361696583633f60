select
    errors.measure,
    errors.method,
    errors.horizon,
    errors.is_pandemic,
    100 * abs(exp(-errors.error) - 1) as miss,
    100 * abs(exp(-errors.change) - 1) as no_change_miss,
    cast(
        abs(errors.error)
        <= {{ hospital_half_width('spreads.spread', 'errors.horizon') }} as integer
    )
        as was_held
from {{ ref('int_capacity__errors') }} as errors
asof left join {{ ref('int_capacity__spreads') }} as spreads
    on
        errors.measure = spreads.measure
        and errors.method = spreads.method
        and errors.origin >= spreads.known_by
where errors.error is not null
