unit_tests:
  - name: months_before_the_first_step_take_its_interval_width
    model: int_births__monthly_ratios
    given:
      - input: ref('int_births__series')
        format: csv
        rows: |
          area_code,date,gp_count,actual_births,is_count_filled
          A,2020-12-01,100,,false
          A,2021-01-01,100,100,false
          A,2021-07-01,100,,false
          A,2022-01-01,100,200,false
          A,2022-04-01,100,,true
          A,2022-10-01,100,,false
      - input: ref('int_births__forecast')
        format: csv
        rows: |
          area_code,date,ratio,ratio_lower,ratio_upper
          A,2022-07-01,3,2.5,3.5
          A,2023-01-01,4,3,5
    expect:
      format: csv
      rows: |
        date,ratio_type,ratio,ratio_lower,ratio_upper,fallback
        2020-12-01,interpolated,1,,,ratio_held
        2021-01-01,actual,1,,,
        2021-07-01,interpolated,1.5,,,missing_half_year
        2022-01-01,actual,2,,,
        2022-04-01,predicted,2.5,2,3,count_filled
        2022-10-01,predicted,3.5,2.75,4.25,
