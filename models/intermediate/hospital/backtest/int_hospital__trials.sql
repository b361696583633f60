select
    errors.measure,
    errors.method,
    errors.pool,
    case
        when errors.pool = 'trust'
            then ['small', 'middle', 'large'][ntile(3) over (
                partition by
                    errors.pool, errors.measure, errors.method, errors.origin, errors.horizon
                order by errors.base, errors.place_code
            )] || '_trust'
        else errors.pool
    end as size,
    errors.horizon,
    errors.is_pandemic,
    100 * abs(exp(-errors.error) - 1) as miss,
    100 * abs(exp(-errors.change) - 1) as no_change_miss,
    cast(
        abs(errors.error) <= {{ hospital_half_width(
            'errors.measure', 'spreads.spread * errors.scale', 'swings.swing', 'errors.horizon'
        ) }} as integer
    ) as was_held
from {{ ref('int_hospital__errors') }} as errors
asof left join {{ ref('int_hospital__spreads') }} as spreads
    on
        errors.measure = spreads.measure and errors.method = spreads.method
        and errors.pool = spreads.pool and errors.origin >= spreads.known_by
left join {{ ref('hospital_swings') }} as swings
    on errors.measure = swings.measure and errors.origin >= swings.known_by
