models:
  - name: int_measures__curves
    description: >-
      What each sex and age adds to a measure, as lists. One row for each measure, and provider that
      has its own counts of it. A measure with `slopes` moves with health status.

  - name: int_measures__ages
    description: >-
      Health-status ages at the 5th, 50th and 95th percentiles of h, as lists by sex and age. One
      row for each life table and year that a variant has.

  - name: int_measures__weights
    description: >-
      The weights that serve every place, as lists by sex and age. One row for each measure, life
      table and year. Providers' own are worked out when asked for.

  - name: int_measures__totals
    description: People times weights. One row for each variant, place, measure and year.
    config:
      materialized: view
