unit_tests:
  - name: falling_life_expectancy_swaps_the_sides_and_unchanged_gives_null
    model: health_status_parameters
    given:
      - input: ref('int_health__gains')
        format: csv
        rows: |
          year,e65_change,gain_mode,gain_sd_left,gain_sd_right
          2019,0.5,1,0.5,1.5
          2020,-0.5,1,0.5,1.5
          2021,0,1,0.5,1.5
      - input: ref('int_health__settings')
        rows: []
    expect:
      format: csv
      rows: |
        year,mode,sd_left,sd_right,skew
        2019,2,1,3,0.8
        2020,-2,3,1,-0.8
        2021,,,,
