models:
  - name: int_cohort__checks
    description: >-
      Stops the build, with the reason, if a user's scenario has the name of a variant. Has no rows.

  - name: int_cohort__editions
    description: >-
      The national projections that are present. One row for each country and base year. A country's
      default is the one that pairs with the subnational projection, or else its newest.

  - name: int_cohort__scenarios
    description: >-
      The name of each run of the cohort projection. One row for each country, edition, and ONS
      variant or user's scenario.
    config:
      materialized: view

  - name: int_cohort__principal
    description: >-
      The principal projection, from the newest edition that has each year. One row for each
      country, measure, sex, age and year.
    config:
      materialized: view
