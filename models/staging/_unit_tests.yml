unit_tests:
  - name: changes_chain_forward_and_only_renamings_go_back
    model: stg_district_overlaps
    overrides:
      vars: {boundary_year: 2021}
    given:
      - input: ref('district_changes')
        format: csv
        rows: |
          year,old_code,new_code
          2019,A,AB
          2019,B,AB
          2021,AB,AB2
          2023,C,CD
          2023,D,CD
          2025,E,E2
    expect:
      format: csv
      rows: |
        source_code,area_code,is_within
        A,AB2,true
        B,AB2,true
        AB,AB2,true
        AB2,AB2,true
        C,C,true
        D,D,true
        CD,C,false
        CD,D,false
        E,E,true
        E2,E,true

  - name: merged_districts_add_up
    model: stg_estimates
    given:
      - input: ref('raw_estimates')
        format: csv
        rows: |
          source,area_code,population
          F,A,3
          F,B,4
          F,C,5
      - input: ref('stg_district_overlaps')
        format: csv
        rows: |
          source_code,area_code,is_within
          A,AB,true
          B,AB,true
    expect:
      format: csv
      rows: |
        source,area_code,population
        F,AB,7
        F,C,5
