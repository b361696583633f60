data_tests:
  - name: no_district_jumps_at_the_join
    config:
      meta:
        vars: [updated_join_tolerance]
