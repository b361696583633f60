models:
  - name: int_local__members
    description: The lines of the local scenarios. One row for each, and district of its area.

  - name: int_local__checks
    description: Stops the build on a line whose area or years cannot be used. It has no rows.

  - name: int_local__changes
    description: >-
      What a local scenario does. One row for each scenario, district that it names and year after
      the jump-off.

  - name: int_local__migrants
    description: Extra migrants' shares by sex and age, as a list. One row for each district.
    config:
      meta:
        vars: [local_migrant_years]

  - name: int_local__accounts
    description: The rows of `int_local__changes`, with that year of `updated` as lists.
    config:
      materialized: view
