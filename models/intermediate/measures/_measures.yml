models:
  - name: int_measures__curves
    description: >-
      What each sex and age adds to a measure, as lists. One row for each measure, and provider that
      has its own counts of it. A measure with `slopes` moves with health status.

  - name: int_measures__ages
    description: >-
      Health-status ages at the 5th, 50th and 95th percentiles of h, as lists by sex and age. One
      row for each life table and year that a variant has.
    config:
      meta:
        ignores_what_ifs: true

  - name: int_measures__weights
    description: >-
      The weights that serve every place, as lists by sex and age. One row for each measure, life
      table and year. Providers' own are worked out when asked for.

  - name: int_measures__totals
    description: People times weights. One row for each variant, place, measure and year.
    config:
      materialized: view

  - name: int_measures__counts
    description: The weights that count people by age, births and households. One row for each.

  - name: int_measures__activity
    description: >-
      Rates of activity as lists, with their words. One row for each type, and provider that has its
      own counts of it.

  - name: int_measures__maternity
    description: The same rows for types that follow births, as activity for each birth.
    config:
      materialized: view

  - name: int_measures__people
    description: >-
      The lists that weights apply to, with what is known of their place. One row for each variant,
      place, component and year.
    config:
      materialized: view

  - name: int_measures__national_totals
    description: The rows of `int_measures__totals` that use the weights that serve every place.
    config:
      materialized: view

  - name: int_measures__own_totals
    description: The rows that use a provider's own rates.
    config:
      materialized: view

  - name: int_measures__homes
    description: >-
      Dwellings for each household at the jump-off. A larger place's is the mean of its districts',
      weighted by that year's households. One row for each place and year.

  - name: int_measures__changed_homes
    description: >-
      The same mean, where homes or a local scenario change its weights. One row for each such
      variant, larger place that it changes and year.
