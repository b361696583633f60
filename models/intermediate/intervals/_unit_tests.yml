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
