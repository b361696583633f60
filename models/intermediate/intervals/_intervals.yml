models:
  - name: int_intervals__sums
    description: >-
      Each place's own past forecasts by `updated`, those forecasts scaled to their nation's true
      ages, and the estimates, as lists by sex and age group. One row for each place, origin and
      year.
    config:
      materialized: view

  - name: int_intervals__records
    description: >-
      The log of the estimate over the forecast, as made (for the scored measures) and given the
      nation's true ages. One row for each place, measure and horizon, which lists its origins.

  - name: int_intervals__errors
    description: Those errors, with one row for each place, measure, horizon and origin.
    config:
      materialized: view

  - name: int_intervals__places
    description: >-
      Each place's pool and usual local error a year ahead, from the errors known by each year. One
      row for each such year, place and measure.
    config:
      meta:
        vars: [interval_class_places, interval_memory, interval_min_origins, interval_own_years]

  - name: int_intervals__multiples
    description: >-
      The multiple of a place's usual error that held the chosen share of past local errors. One row
      for each pool and tested horizon.
    config:
      meta:
        vars: [interval_min_origins, population_interval_level]

  - name: int_intervals__series
    description: >-
      What each range is made from: its place's years, size, usual error and drift. One row for each
      origin, place and measure. Past origins have only the measures that estimates can score.
    config:
      meta:
        vars: [interval_census_drift, interval_moving_shock_adults, interval_moving_shock_children]

  - name: int_intervals__local
    description: >-
      Half of the local range, in logs: past errors given the nation, and shocks that they lack. One
      row for each of those series and year.
    config:
      materialized: view
      meta:
        vars:
          - interval_local_births_reach
          - interval_local_births_shock
          - interval_local_margin
          - interval_local_shock
          - population_interval_level

  - name: int_intervals__surer
    description: >-
      Whether a measure has erred less than all ages, 5, 10 and 15 years ahead. One row for each
      place and measure.

  - name: int_intervals__trials
    description: >-
      The widths from past origins, beside the errors that followed. One row for each place, scored
      measure, origin and horizon.
    config:
      materialized: view

  - name: int_intervals__people
    description: England's people by sex and age, midway through the projection. It has one row.

  - name: int_intervals__bands
    description: >-
      The published band that each band of ages is most like, how many times as much it has erred,
      and its national part. One row for each band and horizon.
    config:
      meta:
        vars: [population_interval_level]

  - name: int_intervals__band_ranges
    description: >-
      The people of `updated` in any band of ages, with their ranges. One row for each place, band
      and year.
    config:
      materialized: view
      meta:
        vars: [population_interval_level]

  - name: int_intervals__widths
    description: >-
      Half of the local and full ranges, in logs. Users are given those where `is_today`, and the rest
      are scored. One row for each origin, place, measure and year.
    config:
      meta:
        vars: [population_interval_level]
    data_tests:
      - finite:
          name: int_intervals__widths_is_finite
          arguments:
            columns: [local_width, half_width]
            minimum: 0

  - name: int_intervals__measures
    description: >-
      The measures that have ranges, with their weights by the backtest's groups, and their shares
      of children, adults, the old and the oldest. One row for each, and provider with its own
      counts.

  - name: int_intervals__national
    description: >-
      The standard deviation of the national part for each main band and for births, in logs. One
      row for each horizon, and year by which errors were known.
    config:
      meta:
        vars: [interval_births_shock, interval_national_shock, interval_national_shock_85_plus]

  - name: int_intervals__ranges
    description: >-
      The totals of `updated`, and of every variant on it, with their ranges. One row for each of
      those, place, measure and year after the latest estimates.
    config:
      materialized: view
      meta:
        vars: [population_interval_level]

  - name: int_intervals__small_areas
    description: >-
      Half of the range of a small area's share of its district, in logs. One row for each level,
      measure and number of years since its estimate.
    config:
      meta:
        vars: [population_interval_level, small_area_min_forecasts]

  - name: int_intervals__own_areas
    description: >-
      The level whose error each of the user's areas takes, and the share of its people that comes
      from small areas. One row for each area that lists any.

  - name: int_intervals__carriers
    description: >-
      How much of a small area's error each place adds to its widths. One row for each place that
      adds any.
