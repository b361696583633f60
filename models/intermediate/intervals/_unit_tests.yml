unit_tests:
  - name: a_multiple_uses_only_known_errors_and_never_narrows
    model: int_intervals__multiples
    overrides:
      vars: {population_interval_level: 0.5, interval_min_origins: 2}
    given:
      - input: ref('int_intervals__places')
        rows:
          - {place_type: d, place_code: A, measure: all, pool: 1, usual_error: 0.5, known_by: 2004, is_today: true}
      - input: ref('int_intervals__errors')
        format: csv
        rows: |
          place_type,place_code,measure,origin,horizon,local_error
          d,A,all,2001,1,1
          d,A,all,2002,1,-3
          d,A,all,2004,1,100
          d,A,all,2001,2,1
          d,A,all,2002,2,1
          d,A,all,2001,3,100
    expect:
      format: csv
      rows: |
        horizon,multiple,longest_horizon
        1,4,2
        2,4,2

  - name: a_local_width_is_the_usual_error_times_its_multiple
    description: >-
      A's usual error is 0.25. Past errors were 2 times that a year ahead and 3 times at two years,
      the longest tested, so at three it is 0.75 × 3 / 2. A nation has no local part.
    model: int_intervals__local
    overrides:
      vars: {interval_local_margin: 1, interval_local_shock: 0}
    given:
      - input: ref('int_intervals__series')
        format: csv
        rows: |
          place_code,is_nation,origin,last_year,pool,usual_error,population,drift,moving_shock,of_children,youngest_child,oldest_child
          A,false,2020,2023,1,0.25,100,0,0,0,0,15
          N,true,2020,2021,1,0.25,100,0,0,0,0,15
      - input: ref('int_intervals__multiples')
        format: csv
        rows: |
          pool,horizon,multiple,longest_horizon
          1,1,2,2
          1,2,3,2
    expect:
      format: csv
      rows: |
        place_code,year,local_width,is_extrapolated
        A,2021,0.5,false
        A,2022,0.75,false
        A,2023,1.125,true
        N,2021,0,false
