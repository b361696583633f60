models:
  - name: int_updated__nations
    description: >-
      The years of the variant `updated`. One row for each nation that has estimates and a principal
      projection. The jump-off is its latest year with every district.
    config:
      meta:
        vars: [updated_years]

  - name: int_updated__districts
    description: >-
      The districts of the variant `updated`, with their nation's years. One row for each.

  - name: int_updated__changes
    description: >-
      The files that give each estimate, and the change into its year: one file if possible, and
      never two across a census. One row for each district and year.
    config:
      materialized: view

  - name: int_updated__published
    description: >-
      The subnational projection that `updated` follows. One row for each district, sex, age and
      year.
    config:
      materialized: view

  - name: int_updated__national
    description: >-
      Every edition's principal population. One row for each country, edition, sex, age and year.
    config:
      materialized: view

  - name: int_updated__nowcast
    description: Births in the year to each mid-year. One row for each area and year.
    config:
      materialized: view
      meta:
        vars: [updated_age_0]

  - name: int_updated__population
    description: >-
      The estimates, then the forecast, in people. One row for each district, sex, age to 90+ and
      year.
    config:
      materialized: view

  - name: int_updated__births
    description: Births in step with age 0. One row for each district, mother's age and year.
    config:
      materialized: view

  - name: int_updated__levels
    description: >-
      The variants that are defined by a level, and so cannot be carried to `updated` as a ratio from
      an older start. One row for each nation and variant, with the edition to run it on.
