models:
  - name: int_intervals__sums
    description: >-
      Each place's own past forecasts by `updated`, and the estimates, as lists by sex and age
      group. One row for each place, origin and year.

  - name: int_intervals__errors
    description: >-
      The log of the estimate over the forecast. One row for each place, age band or type of demand,
      origin and horizon.
    config:
      materialized: view

  - name: int_intervals__places
    description: >-
      Each place's size class and usual error a year ahead, from the errors known by each year. One
      row for each such year, place, and age band or type of demand.
    config:
      meta:
        vars: [interval_class_places, interval_min_origins, interval_own_years]

  - name: int_intervals__multiples
    description: >-
      The multiple of a place's usual error that held the chosen share of past errors. One row for
      each year by which they were known, pool and tested horizon.
    config:
      meta:
        vars: [interval_min_origins, population_interval_level]

  - name: int_intervals__widths
    description: >-
      Half of today's interval, in logs. One row for each place, age band or type of demand, and
      year.
    config:
      meta:
        vars:
          - interval_births_shock
          - interval_census_drift
          - interval_national_shock
          - interval_national_shock_85_plus
          - population_interval_level
