models:
  - name: int_migration__confidence
    description: >-
      The most specific rule of `confidence.csv`. One row for each series, direction and cell that
      has one.

  - name: int_migration__checks
    description: >-
      Stops the build, with the reason, if areas cannot be recoded, an admin-based cell has no
      means, or confidence rules conflict. Has no rows.
    config:
      meta:
        vars: [boundary_year]

  - name: int_migration__net_targets
    description: >-
      Flows and the net figure that they must meet, in people. One row for each UPC series and cell
      with flows.
    config:
      materialized: view

  - name: int_migration__split_targets
    description: >-
      Flows, the totals that they must meet, and confidence. One row for each split series and cell
      with flows.
    config:
      materialized: view
      meta:
        vars: [abpe_confidence_in, abpe_confidence_out, upc_confidence_in, upc_confidence_out]
