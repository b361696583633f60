select * from {{ ref('stg_npp') }}
where npp_variant = 'ppp'
qualify base_year = max(base_year) over (partition by country_code, measure, year)
