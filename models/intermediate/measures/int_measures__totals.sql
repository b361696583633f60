{% set curves = ref('int_measures__curves') %}
{% set own_weights = weights_by_year('(from ' ~ curves ~ ' where provider_code is not null)') %}

{% for is_own in [false, true] %}
    {% set sums %}(
        select
            people.variant,
            people.place_type,
            people.place_code,
            weights.measure,
            weights.kind,
            weights.activity_type,
            people.year,
            people.district_code,
            people.population,
            weights.counts_year,
            weights.count,
            {{ 'false' if is_own else 'people.is_index' }} as is_index,
            list_inner_product(people.people, weights.weights) as unadjusted,
            {% for point in ['low', 'median', 'high'] %}
                -- The life tables and the experts' view of health are England's.
                case
                    when people.is_english and weights.at_{{ point }}_h is not null
                        then list_inner_product(people.people, weights.at_{{ point }}_h)
                end as at_{{ point }}_h{{ ',' if not loop.last }}
            {% endfor %}
        from {{ '(' ~ own_weights ~ ')' if is_own else ref('int_measures__weights') }} as weights
        inner join (
            select
                variants.*,
                places.is_english,
                places.is_index,
                list_sum(variants.people) as population
            from {{ ref('int_places__variants') }} as variants
            inner join {{ ref('int_places__directory') }} as places using (place_type, place_code)
        ) as people using (life_table_variant, component, year)
        where
            {% if is_own %}
                people.place_type = 'provider' and people.place_code = weights.provider_code
            {% else %}
                people.is_english or weights.kind <> 'activity'
            {% endif %}
    ){% endset %}
    {# A provider's rates fit the baseline's catchment. Every variant is scaled to the same count. #}
    {% set scale %}
        {% if is_own %}
            * coalesce(count / nullif(arg_min(unadjusted, abs(year - counts_year))
                filter (where year = counts_year or activity_type is null)
                over (partition by variant, place_type, place_code, measure, kind, activity_type), 0), 1)
        {% endif %}
    {% endset %}
    {% set points = 'coalesce(at_median_h, unadjusted), at_low_h, at_high_h' %}

    select
        * exclude (count, counts_year, unadjusted, at_low_h, at_median_h, at_high_h),
        unadjusted {{ scale }} as unadjusted,
        coalesce(at_median_h, unadjusted) {{ scale }} as adjusted,
        -- Where rates rise and then fall with age, the median need not lie between the other two.
        least({{ points }}) {{ scale }} as adjusted_low,
        greatest({{ points }}) {{ scale }} as adjusted_high
    from {{ sums }} as sums
    {% if not is_own %}
        anti join {{ curves }} as own
            on
                sums.place_type = 'provider' and sums.place_code = own.provider_code
                and sums.measure = own.measure
        union all
    {% endif %}
{% endfor %}
