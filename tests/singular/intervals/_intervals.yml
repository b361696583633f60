data_tests:
  - name: ranges_hold_their_places_past_errors
    config:
      meta:
        vars: [interval_local_margin, population_interval_level]
  - name: ranges_surround_their_forecast
    config:
      meta:
        vars: [population_interval_level]
