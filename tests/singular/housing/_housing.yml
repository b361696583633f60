data_tests:
  - name: a_plans_homes_are_filled
    config:
      meta:
        vars: [housing_response]
