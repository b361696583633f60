models:
  - name: int_intervals__sums
    description: >-
      Each place's own past forecasts by `updated`, and the estimates, as lists by sex and age
      group. One row for each place, origin and year.

  - name: int_intervals__weights
    description: >-
      What each sex and age group adds to an age band, or to a type of demand. One row for each of
      those, and provider that has its own rates.
    config:
      materialized: view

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

  - name: int_intervals__multiples
    description: >-
      The multiple of a place's usual error that held the chosen share of past errors. One row for
      each year by which they were known, pool and tested horizon.

  - name: int_intervals__widths
    description: >-
      Half of today's interval, in logs. One row for each place, age band or type of demand, and
      year.
