select * from {{ ref('stg_npp') }}
where npp_variant = 'ppp' and measure = 'population'
