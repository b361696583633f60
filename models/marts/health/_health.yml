models:
  - name: life_expectancy
    description: >-
      ONS's period life expectancy. One row for each edition, life table, sex, age and year from the
      edition's base year.
    data_tests:
      - unique_key:
          name: life_expectancy_has_a_unique_key
          arguments:
            columns: [base_year, life_table_variant, sex, age, year]
      - finite:
          name: life_expectancy_is_finite
          arguments:
            columns: [ex, ex_change]
    columns:
      - name: base_year
        data_type: integer
        description: >-
          The edition: the year that its projection starts from.
      - name: life_table_variant
        data_type: varchar
        description: '{{ doc("life_table_variant") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age
        data_type: integer
        description: Exact age in years.
      - name: year
        data_type: integer
        description: The calendar year.
      - name: ex
        data_type: double
        description: Years of life remaining.
      - name: ex_change
        data_type: double
        description: Years gained since the base year.

  - name: health_status_parameters
    description: >-
      The split normal distribution of h, the disability-free years gained at 65 for each year of
      life gained. One row for each life table, sex and year after the base year. Null in a year
      whose life expectancy at 65 equals the base year's.
    data_tests:
      - unique_key:
          name: health_status_parameters_has_a_unique_key
          arguments:
            columns: [life_table_variant, sex, year]
      - finite:
          name: health_status_parameters_is_finite
          arguments:
            columns: [mode, sd, skew, sd_left, sd_right]
            may_be_null: true
    columns:
      - name: life_table_variant
        data_type: varchar
        description: '{{ doc("life_table_variant") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: mode
        data_type: double
        description: The likeliest h.
      - name: sd
        data_type: double
        description: >-
          The spread of h in the published form: sd_left times the square root of 1 + skew.
      - name: skew
        data_type: double
        description: From -1 to 1. Positive where the right side is the wider.
      - name: sd_left
        data_type: double
        description: The standard deviation of h below its mode.
      - name: sd_right
        data_type: double
        description: The standard deviation of h above its mode.

  - name: health_status_age
    description: >-
      The age whose use of care in the base year a person is expected to have. One row for each life
      table, sex, adjusted age (55 to 100 by default) and year.
    data_tests:
      - unique_key:
          name: health_status_age_has_a_unique_key
          arguments:
            columns: [life_table_variant, sex, age, year]
      - finite:
          name: health_status_age_is_finite
          arguments:
            columns: [p05, p50, p95]
      - in_order:
          name: health_status_age_is_in_order
          arguments:
            columns: [p05, p50, p95]
    columns:
      - name: life_table_variant
        data_type: varchar
        description: '{{ doc("life_table_variant") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age
        data_type: integer
        description: '{{ doc("age") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: p05
        data_type: double
        description: The 5th percentile in years, always the younger age.
      - name: p50
        data_type: double
        description: The median in years.
      - name: p95
        data_type: double
        description: The 95th percentile in years.

  - name: demand_forecast
    description: >-
      Catchment population times activity rates. One row for each variant, provider, activity type
      and year. A count under `district_share`, and only an index under `provider_share`. Empty
      without rates.
    data_tests:
      - finite:
          name: demand_forecast_is_finite
          arguments:
            columns: [unadjusted, adjusted, adjusted_low, adjusted_high]
            minimum: 0
      - in_order:
          name: demand_forecast_is_in_order
          arguments:
            columns: [adjusted_low, adjusted_high]
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: provider_code
        data_type: varchar
        description: '{{ doc("provider_code") }}'
      - name: activity_type
        data_type: varchar
        description: The kind of care, as the rates file names it.
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: unadjusted
        data_type: double
        description: Activity in the year, with use of care at each age held constant.
      - name: adjusted
        data_type: double
        description: Activity in the year, at the median health-status age.
      - name: adjusted_low
        data_type: double
        description: The lesser of the results at the 5th and 95th percentiles of h.
      - name: adjusted_high
        data_type: double
        description: The greater of those two results.
