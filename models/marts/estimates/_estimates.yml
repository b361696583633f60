models:
  - name: population_estimates
    description: |
      ONS's mid-year estimates by single age to 90+. One row for each district, sex, age and year.
      Where files overlap, the one that runs latest gives the figure.

      ```sql
      select * from population_estimates
      where area_code = 'E06900001';
      ```

      {{ doc("about_estimates") }}
    config:
      materialized: view
    data_tests:
      - finite:
          name: population_estimates_is_finite
          arguments:
            columns: [population]
            minimum: 0
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age
        data_type: integer
        description: '{{ doc("age") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: source
        data_type: varchar
        description: The file that gave the figure, as a path within the data folder.

  - name: projection_accuracy
    description: |
      How far each method's district forecasts fell from the later estimates. One row for each
      method, nation, measure, origin and horizon.

      ```sql
      select * from projection_accuracy limit 100;
      ```

      {{ doc("about_estimates") }}
    config:
      meta:
        vars: [backtest_excludes]
    data_tests:
      - unique_key:
          name: projection_accuracy_has_a_unique_key
          arguments:
            columns: [method, country_code, measure, origin, horizon_years]
      - finite:
          name: projection_accuracy_is_finite
          arguments:
            columns: [mape]
            minimum: 0
    columns:
      - name: method
        data_type: varchar
        description: >-
          `published` is ONS's projection, `rescaled` is that scaled to the origin's estimates, and
          `updated` is ours. `housing_led` carries on the building before the origin, and
          `housing_plan` is a user's plan of the homes that were then built. `housing_known` is told
          those too, but closes the whole gap in households, which no plan does.
      - name: country_code
        data_type: varchar
        description: ONS's code for the nation.
      - name: measure
        data_type: varchar
        description: >-
          What is scored in each district: its `total`, ages `0-4` or `85+`, or `age_sex`, each sex
          and five-year group. Where housing is scored, `share_of_nation` is the total given the
          nation's true one.
      - name: origin
        data_type: integer
        description: The year of the last estimates that the forecast could see.
      - name: horizon_years
        data_type: integer
        description: '{{ doc("horizon_years") }}'
      - name: mape
        data_type: double
        description: >-
          Mean absolute error, in per cent of the estimate. Estimates of zero are left out.
      - name: forecasts
        data_type: bigint
        description: '{{ doc("forecasts") }}'
