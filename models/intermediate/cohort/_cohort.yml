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

  - name: int_cohort__projection
    description: >-
      Every run of the cohort projection, under its name. One row for each scenario, sex, age and
      year.
    config:
      materialized: view
      meta:
        vars: [simple_base_year]

  - name: int_cohort__life_tables
    description: The life table of each national variant and each scenario. One row for each.

  - name: int_cohort__oldest_shares
    description: >-
      Each age's share of the nation's people of that sex who are 90 and over, as a list of women
      from 90 to 100+ and then men. One row for each country, edition, variant and year.

  - name: int_cohort__whole_nations
    description: >-
      Whether a set of districts is its nation, and not an extract. One row for each source
      (`estimates`, `snpp` or `lookups`), nation and year.
    config:
      meta:
        vars: [updated_whole_nation_share]
