models:
  - name: mortality_forecast
    description: |
      Observed death rates, extended by an exponential trend. One row for each sex, age and year. It
      drives the `simple` scenario.

      ```sql
      select * from mortality_forecast limit 100;
      ```

      {{ doc("about_national") }}
    data_tests:
      - unique_key:
          name: mortality_forecast_has_a_unique_key
          arguments:
            columns: [sex, age, year]
      - finite:
          name: mortality_forecast_is_a_probability
          arguments:
            columns: [qx]
            minimum: 0
            maximum: 1
    columns:
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age
        data_type: integer
        description: '{{ doc("age") }}'
      - name: year
        data_type: integer
        description: The calendar year.
      - name: qx
        data_type: double
        description: The probability of dying within a year, from 0 to 1.
      - name: is_observed
        data_type: boolean
        description: False where the rate is fitted.
      - name: is_bounded
        data_type: boolean
        description: True where the fitted rate passed 1 and is held there.

  - name: national_projection
    description: |
      The national cohort projection. One row for each scenario, sex, age to 100+ and year. Events
      are filed at the age reached by the end of the year.

      ```sql
      select * from national_projection
      where scenario = 'ppp';
      ```

      {{ doc("about_national") }}
    config:
      materialized: view
    data_tests:
      - finite:
          name: national_projection_has_no_negative_population
          arguments:
            columns: [population]
            minimum: 0
    columns:
      - name: scenario
        data_type: varchar
        description: '{{ doc("scenario") }}'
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
      - name: births
        data_type: double
        description: Live births in the year, at age 0. Null in the first year.
      - name: deaths
        data_type: double
        description: '{{ doc("deaths") }}'
      - name: net_migration
        data_type: double
        description: '{{ doc("net_migration") }}'
      - name: unmet_emigration
        data_type: double
        description: Assumed emigrants who were not there to leave, in people.
      - name: is_qx_bounded
        data_type: boolean
        description: True where the death rate passed 1 and is held there.
      - name: country_code
        data_type: varchar
        description: '{{ doc("scenario_country") }}'
      - name: base_year
        data_type: integer
        description: '{{ doc("base_year") }}'

  - name: national_summary
    description: |
      Totals of `national_projection`. One row for each scenario and year.

      ```sql
      select * from national_summary
      where scenario = 'ppp';
      ```

      {{ doc("about_national") }}
    config:
      meta:
        vars: [old_age, working_age]
    data_tests:
      - unique_key:
          name: national_summary_has_a_unique_key
          arguments:
            columns: [scenario, year]
      - finite:
          name: national_summary_is_finite
          arguments:
            columns: [median_age, old_age_dependency]
            minimum: 0
            may_be_null: true
    columns:
      - name: scenario
        data_type: varchar
        description: '{{ doc("scenario") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: births
        data_type: double
        description: Live births in the year. Null in the first year.
      - name: deaths
        data_type: double
        description: '{{ doc("deaths") }}'
      - name: net_migration
        data_type: double
        description: '{{ doc("net_migration") }}'
      - name: median_age
        data_type: double
        description: The age in years that half of the people are below.
      - name: old_age_dependency
        data_type: double
        description: People aged 65 and over for each person aged 16 to 64. The ages are vars.
      - name: country_code
        data_type: varchar
        description: '{{ doc("scenario_country") }}'
      - name: base_year
        data_type: integer
        description: '{{ doc("base_year") }}'
