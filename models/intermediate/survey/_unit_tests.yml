unit_tests:
  - name: empty_weightless_and_unknown_groups_share_out_the_count
    description: >-
      At 20 group C has nobody. At 21 group B has only zero weights. At 22 a quarter of the weight
      has unknown ethnicity.
    model: int_survey__groups
    given:
      - input: ref('int_survey__members')
        format: csv
        rows: |
          population,year,sex,age_from,ethnic_group,original_weight
          starting,2018,male,20,A,1
          starting,2018,male,20,B,1
          starting,2018,male,21,A,2
          starting,2018,male,21,B,0
          starting,2018,male,21,B,0
          starting,2018,male,22,A,1
          starting,2018,male,22,B,2
          starting,2018,male,22,unknown,1
      - input: ref('int_survey__counts')
        format: csv
        rows: |
          population,year,sex,age_from,ethnic_group,people
          starting,2018,male,20,A,60
          starting,2018,male,20,B,20
          starting,2018,male,20,C,40
          starting,2018,male,21,A,60
          starting,2018,male,21,B,20
          starting,2018,male,22,A,60
          starting,2018,male,22,B,20
    expect:
      format: csv
      rows: |
        age_from,ethnic_group,respondents,target
        20,A,1,90
        20,B,1,30
        20,C,0,0
        21,A,1,80
        21,B,2,0
        22,A,1,45
        22,B,1,15
        22,unknown,1,20

  - name: counts_are_summed_to_bands_with_the_nearest_shares
    model: int_survey__counts
    given:
      - input: ref('int_survey__checks')
        rows: []
      - input: ref('int_survey__members')
        format: csv
        rows: |
          population,year,age_from,age_to
          starting,2018,16,17
          starting,2018,18,999
      - input: ref('int_survey__totals')
        format: csv
        rows: |
          population,year,sex,age,people
          starting,2018,male,15,1000
          starting,2018,male,16,100
          starting,2018,male,17,200
          starting,2018,male,18,40
          starting,2018,male,19,8
      - input: ref('stg_ethnic_counts')
        format: csv
        rows: |
          year,sex,age,ethnicity,people
          2011,male,16,A,1
          2011,male,16,B,0
          2021,male,16,A,1
          2021,male,16,B,1
          2021,male,17,A,3
          2021,male,17,B,1
    expect:
      format: csv
      rows: |
        age_from,ethnic_group,people,is_borrowed
        16,A,200,true
        16,B,100,true
        18,A,36,true
        18,B,12,true
