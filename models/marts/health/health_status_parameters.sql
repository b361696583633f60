-- Dividing by a fall in life expectancy swaps the two sides. No change leaves h undefined.
with sides as (
    select
        life_table_variant,
        sex,
        year,
        gain_mode / nullif(e65_change, 0) as mode,
        if(e65_change > 0, gain_sd_left, gain_sd_right) / nullif(abs(e65_change), 0) as sd_left,
        if(e65_change > 0, gain_sd_right, gain_sd_left) / nullif(abs(e65_change), 0) as sd_right
    from {{ ref('int_health__gains') }}
),

skewed as (
    select
        *,
        (pow(sd_right, 2) - pow(sd_left, 2)) / (pow(sd_right, 2) + pow(sd_left, 2)) as skew
    from sides
)

select
    life_table_variant,
    sex,
    year,
    mode,
    sd_left * sqrt(1 + skew) as sd,
    skew,
    sd_left,
    sd_right,
    (
        select settings.split_normal_edition from {{ ref('int_health__settings') }} as settings
    ) as life_table_base_year
from skewed
order by life_table_variant, sex, year
