unit_tests:
  - name: a_share_of_exactly_5_per_cent_is_kept
    model: int_catchment__provider_shares
    overrides:
      vars: {catchment_threshold: 0.05}
    given:
      - input: ref('int_catchment__activity')
        format: sql
        rows: |
          select 'H' as provider_code, area_code, cast(activity as double) as activity
          from (values ('A', 75), ('B', 5), ('C', 4), ('D', 4), ('E', 4), ('F', 4), ('G', 4))
              as given (area_code, activity)
    expect:
      rows:
        - {area_code: A, share: 0.9375}
        - {area_code: B, share: 0.0625}

  - name: a_cell_without_activity_goes_to_the_largest_provider
    model: int_catchment__district_shares
    given:
      - input: ref('int_catchment__activity')
        format: csv
        rows: |
          provider_code,area_code,sex,activity
          H1,A,female,1
          H2,A,female,3
    expect:
      format: csv
      rows: |
        provider_code,sex,age,share
        H1,female,,0.25
        H2,female,,0.75
        H2,male,,1
