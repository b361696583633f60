models:
  - name: small_area_population
    description: |
      Projected people in wards, MSOAs and LSOAs. One row for each variant, small area, sex, age to
      100+ and year. Each level sums to its district, so never sum two levels. Rows are worked out
      when asked for, and there are billions, so filter by `area_code` or `district_code`.

      ```sql
      select * from small_area_population
      where variant = 'updated' and area_code = 'E05900001';
      ```

      {{ doc("about_small_areas") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: area_code
        data_type: varchar
        description: The small area's ONS code; see `places`.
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
      - name: district_code
        data_type: varchar
        description: Its district's ONS code.
      - name: is_rough
        data_type: boolean
        description: >-
          True for an LSOA, whose single ages are a handful of people each. Sum them into bands; see
          `single_age` in `small_area_accuracy`.

  - name: small_area_accuracy
    description: |
      A backtest of small areas' shares, from each district's first year of estimates to each later
      one, given the district's true people. One row for each level, method, measure and horizon.

      ```sql
      select * from small_area_accuracy limit 100;
      ```

      {{ doc("about_small_areas") }}
    data_tests:
      - unique_key:
          name: small_area_accuracy_has_a_unique_key
          arguments:
            columns: [level, method, measure, horizon_years]
      - finite:
          name: small_area_accuracy_is_finite
          arguments:
            columns: [error]
    columns:
      - name: level
        data_type: varchar
        description: >-
          `lsoa`, `msoa` or `ward`.
      - name: method
        data_type: varchar
        description: >-
          `constant_share` keeps the first year's share at each age, and `blend` is ours.
      - name: measure
        data_type: varchar
        description: >-
          What is scored in each small area: its `total`, each five-year group (`age`), or each
          `single_age`.
      - name: horizon_years
        data_type: integer
        description: '{{ doc("horizon_years") }}'
      - name: error
        data_type: double
        description: The sum of absolute errors, in per cent of the people.
      - name: forecasts
        data_type: bigint
        description: '{{ doc("forecasts") }}'
