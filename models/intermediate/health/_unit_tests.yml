unit_tests:
  - name: ages_shift_when_life_expectancy_falls_or_is_unchanged
    model: int_health__split_normal_shifts
    given:
      - input: ref('int_health__changes')
        format: csv
        rows: |
          method,life_table_variant,sex,age,base_year,start_year,year,ex_now,e65_now,ex_base,e65_base
          split_normal,lle,male,80,2018,2018,2018,10,20,10,20
          split_normal,lle,male,80,2018,2018,2019,10,20,10,20
          split_normal,lle,male,80,2018,2018,2020,9.75,19.5,10,20
      - input: ref('int_health__gains')
        format: csv
        rows: |
          life_table_variant,sex,year,e65_change,gain_p05,gain_p50,gain_p95
          lle,male,2019,0,1,2,4
          lle,male,2020,-0.5,1,2,4
    expect:
      format: csv
      rows: |
        year,at_low_h,at_median_h,at_high_h
        2018,0,0,0
        2019,0.5,1,2
        2020,2,1,0.5

  - name: unknown_ages_and_sexes_are_spread_and_the_oldest_bands_joined
    model: int_health__bands
    given:
      - input: ref('int_health__counts')
        format: csv
        rows: |
          activity_type,year,is_used,is_placed,sex,age_from,age_to,count
          beds,2023,true,true,female,0,94,24
          beds,2023,true,true,male,0,94,8
          beds,2023,true,true,unknown,0,94,8
          beds,2023,true,true,female,95,104,8
          beds,2023,true,true,female,105,999,2
          beds,2023,true,true,female,-1,-1,20
          beds,2022,false,true,female,0,94,1000
    expect:
      format: csv
      rows: |
        sex,age_from,age_to,count
        female,0,94,45
        female,95,100,15
        male,0,94,10
