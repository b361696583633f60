models:
  - name: int_places__shares
    description: >-
      Each place's share of each of its districts, with a list by sex and age where it varies. One
      row for each place and district. A district is its own place. A hospital is there twice: as a
      `provider`, by `catchment_method`, and as the people `served`, which the marts by place leave out.
    config:
      meta:
        vars: [catchment_method]

  - name: int_places__directory
    description: >-
      Places of every type, with their names. One row for each. English rates apply only where
      `is_english`.
    config:
      meta:
        vars: [catchment_method]

  - name: int_places__sums
    description: >-
      The part of `int_places__people` that is stored: places of several districts, or of part of
      one.

  - name: int_places__people
    description: >-
      A place's people or births, as a list by sex and age. One row for each place, base variant
      (null for the estimates), component, year and nation, of which the place has `nations`.
    config:
      materialized: view

  - name: int_places__variants
    description: >-
      `int_places__people` in every variant. One row for each variant, place, component and year. A
      place in several nations has a row only where each of them has the variant.
    config:
      materialized: view

  - name: int_places__members
    description: >-
      Each place's own people in each of its districts, in `updated` or else the baseline. A
      provider's are its `district_share`, whatever the method. One row for each place, district and
      year.

  - name: int_places__housing
    description: >-
      What stands in for `updated` in `int_places__people` under `housing_led`, a plan or a local
      scenario. One row for each such variant, place that it changes, component, year and nation.
      A county that is one district has only the district's rows.
    config:
      materialized: view

  - name: int_places__housing_led
    description: Its rows for `housing_led`.

  - name: int_places__plans
    description: Its rows for users' plans and local scenarios.

  - name: int_places__what_ifs
    description: >-
      What a plan or a local scenario multiplies `updated` by. One row for each, district that it
      changes and year after the jump-off.
    config:
      materialized: view

  - name: int_places__factors
    description: Those rows, and the same for `housing_led`.
    config:
      materialized: view

  - name: int_places__parts
    description: >-
      The districts or small areas of each place that must be summed. One row for each place and
      part.
    config:
      materialized: view

  - name: int_places__by_nation
    description: >-
      `int_places__people` times each variant's multipliers. One row for each variant, place,
      component, year and nation.
    config:
      materialized: view

  - name: int_places__small_areas
    description: >-
      Each small area's part of its district, which stored would take tens of gigabytes. One row for
      each variant, small area, component and year.
    config:
      materialized: view

  - name: int_places__population
    description: The lists of people as rows. One row for each variant, place, sex, age and year.
    config:
      materialized: view

  - name: int_places__births
    description: The lists of births as rows. One row for each variant, place, mother's age and year.
    config:
      materialized: view

  - name: int_places__estimates
    description: The mid-year estimates in total. One row for each place and year.
    config:
      materialized: view
