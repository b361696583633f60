models:
  - name: int_health__checks
    description: >-
      Stops the build, with the reason, if the base year's life tables or health figures are
      missing. Has no rows.

  - name: int_health__gains
    description: >-
      Disability-free years gained at 65 since the base year, as a distribution. One row for each
      life table, sex and later year.

  - name: int_health__shifted_ages
    description: >-
      Health-status age in years at the 5th, 50th and 95th percentiles of h. One row for each life
      table, sex, adjusted age and year.

  - name: int_health__rates
    description: >-
      Activity for each person, at actual and health-status ages. One row for each life table,
      activity type, sex, age and year.

  - name: int_health__missing_life_tables
    description: >-
      One message for each life table that a variant needs and that is absent or too short.
    config:
      materialized: view

  - name: int_health__demand_checks
    description: >-
      Stops the build, with the reason, if demand is wanted and a variant has no life table. Has no
      rows.
