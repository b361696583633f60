models:
  - name: int_housing__headship
    description: >-
      The share of people who head a household, as lists by sex and age: `first_rates` in the base
      year, and `rates` from `fixed_from`. One row for each English district.
    config:
      meta:
        vars: [household_trend_years]

  - name: int_housing__building
    description: >-
      Dwellings, and the homes added each year over the years before. One row for each district and
      year.
    config:
      meta:
        vars: [housing_recent_years]

  - name: int_housing__stock
    description: >-
      Dwellings with recent building carried on, beside the households of `updated`. One row for
      each district and year from the jump-off.

  - name: int_housing__plans
    description: Planned homes. One row for each line of the plans and year that it spans.

  - name: int_housing__dwellings
    description: >-
      Dwellings under `housing_led` and each plan. One row for each variant, district that it changes
      and year.

  - name: int_housing__checks
    description: Stops the build on a plan that cannot be used. It has no rows.

  - name: int_housing__led
    description: The rows of `int_housing__factors` for `housing_led`.
    config:
      meta:
        vars: [housing_age_weights, housing_response]

  - name: int_housing__planned
    description: Its rows for users' plans.
    config:
      meta:
        vars: [housing_age_weights, housing_response]

  - name: int_housing__factors
    description: >-
      What homes multiply the people of `updated` by, as a list by sex and age. One row for each
      variant, district that it changes and year after the jump-off.
    config:
      materialized: view

  - name: int_housing__backtest
    description: >-
      Past forecasts of `updated`, led by the building before them or by what was then built, as a
      plan too. One row for each method, origin, year, district, sex and age group.
    config:
      meta:
        vars: [housing_age_weights, housing_first_origin, housing_response]
