models:
  - name: int_health__npp_lives
    description: >-
      Period life expectancy implied by England's projected mortality, in years. One row for each
      edition, life table, sex, age and year.

  - name: int_health__settings
    description: >-
      The method, its base and start years, and the editions of the life tables that are used. One
      row, or none where health status is not wanted.
    config:
      meta:
        vars:
          - health_base_year
          - health_life_expectancy_base_year
          - health_metalog_base_year
          - health_method
          - health_start_year

  - name: int_health__lives
    description: >-
      Life expectancy as published, or else as derived, with the years before each edition. One row
      for each edition, life table, sex, age and year.

  - name: int_health__checks
    description: >-
      Stops the build, with the reason, if the method lacks a life table, a figure or a file. Has no
      rows.
    config:
      meta:
        vars: [health_base_year]

  - name: int_health__gains
    description: >-
      The split normal's disability-free years gained at 65 since its base year. One row for each
      life table, sex and later year.
    config:
      meta:
        vars: [health_base_share, health_base_year, health_path, health_target_year]

  - name: int_health__metalog_shares
    description: >-
      The metalog's disability-free share of life at 65, from 0 to 1. One row for each sex and year.

  - name: int_health__changes
    description: >-
      Life expectancy at each age and at 65, beside that of the base year and the start year. One
      row for each life table, sex, adjusted age and year.
    config:
      meta:
        vars: [health_max_age, health_metalog_max_age, health_min_age]

  - name: int_health__split_normal_shifts
    description: >-
      Years by which the split normal makes people younger. One row for each life table, sex,
      adjusted age and year.
    config:
      materialized: view

  - name: int_health__metalog_shifts
    description: >-
      Years by which the metalog makes people younger. One row for each life table, sex, adjusted
      age and year.
    config:
      materialized: view
      meta:
        vars: [health_metalog_dfle_female, health_metalog_dfle_male]

  - name: int_health__shifted_ages
    description: >-
      Health-status age in years at the 5th, 50th and 95th percentiles of h. One row for each life
      table, sex, adjusted age and year.

  - name: int_health__counts
    description: >-
      Counts of activity on today's providers, marked with whether each is used. One row for each
      row that was read.
    config:
      meta:
        vars: [health_start_year]

  - name: int_health__bands
    description: >-
      Counts with unknown sexes and ages spread. One row for each activity type, provider (null for
      England), sex (null for both) and band.

  - name: int_health__exposure
    description: >-
      The people who made the counts. One row for each provider (null for England), year of counts,
      sex and age.

  - name: int_health__count_checks
    description: >-
      Stops the build, with the reason, if counts have no people to divide by, or a type is given
      twice. Has no rows.

  - name: int_health__curves
    description: >-
      Activity for each person a year, as given or graduated. One row for each activity type,
      provider (null for all), sex and age from the first.

  - name: int_health__missing_life_tables
    description: >-
      One message for each life table that a variant needs and that is absent or too short.
    config:
      materialized: view

  - name: int_health__demand_checks
    description: >-
      Stops the build, with the reason, if demand is wanted and a variant has no life table or the
      start year is too late. Has no rows.

  - name: int_health__rates
    description: >-
      The curves as straight lines between whole ages. One row for each activity type, provider
      (null for all), sex and age.
