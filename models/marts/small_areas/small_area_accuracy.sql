with scores as (
    select
        level,
        horizon,
        population,
        unnest([
            {% for method in ['constant_share', 'blend'] %}
                {% for measure in ['total', 'age', 'single_age'] %}
                    {
                        'method': '{{ method }}',
                        'measure': '{{ measure }}',
                        'miss': {{ method }}_{{ measure }}
                    },
                {% endfor %}
            {% endfor %}
        ]) as score
    from {{ ref('int_small_areas__backtest') }}
)

select
    level,
    score['method'] as method,
    score['measure'] as measure,
    horizon as horizon_years,
    100 * sum(score['miss']) / sum(population) as error,
    count(*) as forecasts
from scores
group by all
order by all
