unit_tests:
  - name: ages_shift_when_life_expectancy_falls_or_is_unchanged
    model: int_health__shifted_ages
    overrides:
      vars: {health_base_year: 2018, health_min_age: 55, health_max_age: 100}
    given:
      - input: ref('life_expectancy')
        format: csv
        rows: |
          base_year,life_table_variant,sex,age,year,ex,ex_change
          2018,lle,male,80,2018,10,0
          2018,lle,male,80,2019,10,0
          2018,lle,male,80,2020,9.75,-0.25
          2020,lle,male,80,2020,12,0
      - input: ref('int_health__gains')
        format: csv
        rows: |
          life_table_variant,sex,year,e65,e65_change,gain_p05,gain_p50,gain_p95
          lle,male,2019,20,0,1,2,4
          lle,male,2020,19.5,-0.5,1,2,4
    expect:
      format: csv
      rows: |
        year,age_at_low_h,age_at_median_h,age_at_high_h
        2018,80,80,80
        2019,79.5,79,78
        2020,78,79,79.5

  - name: a_flat_rate_curve_gives_no_adjustment
    description: Women's curve is flat. Men's slopes from 60 to 68, and is held beyond.
    model: int_health__rates
    given:
      - input: ref('raw_activity_rates')
        format: csv
        rows: |
          activity_type,sex,age,rate
          beds,female,0,0.25
          beds,female,100,0.25
          beds,male,60,1
          beds,male,68,9
      - input: ref('int_health__shifted_ages')
        format: csv
        rows: |
          life_table_variant,sex,age,year,age_at_low_h,age_at_median_h,age_at_high_h
          ppp,female,65,2030,70,62.5,50
          ppp,male,65,2030,70,62.5,50
    expect:
      format: sql
      rows: |
        select
            'ppp' as life_table_variant, 'beds' as activity_type, sex, age, 2030 as year,
            if(sex = 'female', 0.25, least(greatest(age, 60), 68) - 59) as unadjusted,
            if((sex, age) = ('male', 65), 9, unadjusted) as at_low_h,
            if((sex, age) = ('male', 65), 3.5, unadjusted) as at_median_h,
            if((sex, age) = ('male', 65), 1, unadjusted) as at_high_h
        from unnest(['female', 'male']) as sexes (sex), generate_series(0, 100) as ages (age)
