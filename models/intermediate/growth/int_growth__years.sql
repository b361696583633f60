with spans as (
    select
        place_type,
        place_code,
        base_variant,
        component,
        min(year) as first_year
    from {{ ref('int_places__people') }}
    group by place_type, place_code, base_variant, component, country_code
)

select
    variants.variant,
    spans.place_type,
    spans.place_code,
    spans.component,
    greatest(max(spans.first_year), max(starts.start_year)) as start_year,
    case
        when spans.place_type = 'provider'
            then greatest(max(spans.first_year), max(settings.start_year))
    end as health_year
from spans
inner join {{ ref('int_projection__variants') }} as variants
    on spans.base_variant = variants.base_variant
left join {{ ref('int_briefing__starts') }} as starts
    on spans.place_type = starts.place_type and spans.place_code = starts.place_code
left join {{ ref('int_health__settings') }} as settings on true
group by variants.variant, spans.place_type, spans.place_code, spans.component
