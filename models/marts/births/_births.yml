models:
  - name: births_nowcast
    description: |
      Annual births, month by month. One row for each English district or higher area and date with
      patient counts or births.

      ```sql
      select * from births_nowcast
      where area_code = 'E06900001';
      ```

      {{ doc("about_births") }}
    data_tests:
      - unique_key:
          name: births_nowcast_has_a_unique_key
          arguments:
            columns: [area_code, date]
      - finite:
          name: births_nowcast_is_finite
          arguments:
            columns: [annual_births]
            minimum: 0
      - finite:
          name: births_nowcast_has_finite_intervals
          arguments:
            columns: [interval_lower, interval_upper]
            minimum: 0
            may_be_null: true
      - in_order:
          name: births_nowcast_is_in_order
          arguments:
            columns: [interval_lower, annual_births, interval_upper]
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: type
        data_type: varchar
        description: >-
          `actual`, `interpolated` between actuals, or `predicted` after the last.
      - name: annual_births
        data_type: double
        description: Births in the twelve months before the date.
      - name: interval_lower
        data_type: double
        description: '{{ doc("interval_lower") }}'
      - name: interval_upper
        data_type: double
        description: '{{ doc("interval_upper") }}'
      - name: fallback
        data_type: varchar
        description: '{{ doc("fallback") }}'

  - name: births_ratios
    description: |
      The ratios behind `births_nowcast`. One row for each area and date with patient counts.

      ```sql
      select * from births_ratios
      where area_code = 'E06900001';
      ```

      {{ doc("about_births") }}
    data_tests:
      - unique_key:
          name: births_ratios_has_a_unique_key
          arguments:
            columns: [area_code, date]
      - finite:
          name: births_ratios_is_finite
          arguments:
            columns: [ratio, gp_count]
            minimum: 0
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: ratio_type
        data_type: varchar
        description: >-
          `actual`, `interpolated` or `predicted`.
      - name: ratio
        data_type: double
        description: Annual births for each patient aged 0.
      - name: ratio_lower
        data_type: double
        description: The lower end of a predicted ratio's interval.
      - name: ratio_upper
        data_type: double
        description: The upper end of a predicted ratio's interval.
      - name: gp_count
        data_type: double
        description: Patients aged 0 registered with GPs.
      - name: actual_births
        data_type: double
        description: Official births in the twelve months before the date, where known.
      - name: method
        data_type: varchar
        description: The var `births_method` that it was built with.
      - name: fallback
        data_type: varchar
        description: '{{ doc("fallback") }}'

  - name: births_backtest
    description: |
      Forecasts of births that are now known, each made with only the births up to its origin. One
      row for each method, area, origin and horizon.

      ```sql
      select * from births_backtest
      where area_code = 'E06900001';
      ```

      {{ doc("about_births") }}
    data_tests:
      - unique_key:
          name: births_backtest_has_a_unique_key
          arguments:
            columns: [method, area_code, origin, horizon_months]
      - finite:
          name: births_backtest_is_finite
          arguments:
            columns: [actual_births, predicted_births]
    columns:
      - name: method
        data_type: varchar
        description: '{{ doc("method") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: origin
        data_type: date
        description: '{{ doc("origin") }}'
      - name: horizon_months
        data_type: integer
        description: '{{ doc("horizon_months") }}'
      - name: actual_births
        data_type: double
        description: Official births in the twelve months before the date forecast.
      - name: predicted_births
        data_type: double
        description: The forecast of those births.
      - name: interval_lower
        data_type: double
        description: '{{ doc("interval_lower") }}'
      - name: interval_upper
        data_type: double
        description: '{{ doc("interval_upper") }}'
      - name: fallback
        data_type: varchar
        description: '{{ doc("fallback") }}'

  - name: births_accuracy
    description: |
      The backtest's scores, without City of London and Isles of Scilly. One row for each method,
      level of area and horizon.

      ```sql
      select * from births_accuracy limit 100;
      ```

      {{ doc("about_births") }}
    config:
      meta:
        vars: [births_interval_level, births_summary_excludes]
    data_tests:
      - finite:
          name: births_accuracy_is_finite
          arguments:
            columns: [mape, mae, coverage, interval_score]
            minimum: 0
            may_be_null: true
    columns:
      - name: method
        data_type: varchar
        description: '{{ doc("method") }}'
      - name: area_level
        data_type: varchar
        description: '{{ doc("area_level") }}'
      - name: horizon_months
        data_type: integer
        description: '{{ doc("horizon_months") }}'
      - name: mape
        data_type: double
        description: '{{ doc("mape") }}'
      - name: mae
        data_type: double
        description: '{{ doc("mae") }}'
      - name: coverage
        data_type: double
        description: '{{ doc("coverage") }}'
      - name: interval_score
        data_type: double
        description: '{{ doc("interval_score") }}'
      - name: forecasts
        data_type: bigint
        description: '{{ doc("forecasts") }}'

  - name: births_accuracy_by_origin
    description: |
      The same scores over all horizons. One row for each method, level of area and origin.

      ```sql
      select * from births_accuracy_by_origin limit 100;
      ```

      {{ doc("about_births") }}
    config:
      meta:
        vars: [births_interval_level, births_summary_excludes]
    columns:
      - name: method
        data_type: varchar
        description: '{{ doc("method") }}'
      - name: area_level
        data_type: varchar
        description: '{{ doc("area_level") }}'
      - name: origin
        data_type: date
        description: '{{ doc("origin") }}'
      - name: mape
        data_type: double
        description: '{{ doc("mape") }}'
      - name: mae
        data_type: double
        description: '{{ doc("mae") }}'
      - name: coverage
        data_type: double
        description: '{{ doc("coverage") }}'
      - name: interval_score
        data_type: double
        description: '{{ doc("interval_score") }}'
      - name: forecasts
        data_type: bigint
        description: '{{ doc("forecasts") }}'

  - name: births_correlation
    description: |
      How closely births follow patient counts. One row for each area.

      ```sql
      select * from births_correlation
      where area_code = 'E06900001';
      ```

      {{ doc("about_births") }}
    data_tests:
      - finite:
          name: births_correlation_is_finite
          arguments:
            columns: [correlation]
            may_be_null: true
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: correlation
        data_type: double
        description: Pearson's correlation, from -1 to 1. Null for a constant series.
      - name: dates
        data_type: bigint
        description: The number of dates that have both.
