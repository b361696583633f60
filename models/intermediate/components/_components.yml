models:
  - name: int_components__shares
    description: The rows of `int_places__shares` for places that have an account.
    config:
      materialized: view

  - name: int_components__deaths
    description: >-
      Projected deaths under `updated`, as a list by sex and age. One row for each place of several
      districts or of part of one, nation and year.

  - name: int_components__multipliers
    description: >-
      What turns each entry of the account of `updated` into a variant's, as lists by sex and age.
      One row for each variant that stands on it, nation and year after the jump-off.

  - name: int_components__what_ifs
    description: >-
      People, births and extra deaths under `housing_led`, a plan or a local scenario. One row for
      each such variant, place that it changes, nation and year.

  - name: int_components__districts_past
    description: >-
      Births and deaths up to the jump-off, as recorded or else as modelled. One row for each
      district and year that has them.

  - name: int_components__past
    description: Those with the estimates, for every place. One row for each place, nation and year.

  - name: int_components__by_nation
    description: A place's account. One row for each variant, place, nation and year.
    config:
      materialized: view

  - name: int_components__places
    description: The rows of `place_components`, and those of the people whom hospitals serve.
    config:
      materialized: view
