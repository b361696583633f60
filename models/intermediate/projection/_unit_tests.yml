unit_tests:
  - name: a_zero_national_cell_keeps_the_baseline
    model: int_projection__multipliers
    given:
      - input: ref('int_projection__runs')
        format: csv
        rows: |
          variant,country_code,base_year,first_year,last_year,is_own_run,run,reference_run
          high,E92000001,2030,2030,2030,false,hhh,ppp
      - input: ref('stg_npp')
        format: csv
        rows: |
          country_code,base_year,npp_variant,measure,sex,age,year,people
          E92000001,2030,ppp,population,male,99,2030,8
          E92000001,2030,hhh,population,male,99,2030,10
          E92000001,2030,ppp,population,male,100,2030,0
          E92000001,2030,hhh,population,male,100,2030,2
      - input: ref('int_cohort__variant_runs')
        rows: []
    expect:
      format: sql
      rows: |
        select
            'high' as variant, null::varchar as base_variant, 'E92000001' as country_code,
            'population' as measure, sex, age::integer as age, 2030 as year,
            case when sex = 'male' then [1.25, 1][nullif(greatest(age - 98, 0), 0)] end::double as multiplier
        from unnest(['female', 'male']) as sexes (sex), generate_series(0, 100) as ages (age)

  - name: the_90_plus_follow_national_shares_or_stay_at_90
    model: int_projection__district_base
    given:
      - input: ref('int_projection__checks')
        rows: []
      - input: ref('snpp_variants')
        rows: [{variant: high, npp_variant: pph}]
      - input: ref('int_projection__national')
        format: csv
        rows: |
          country_code,npp_variant,measure,sex,age,year,people
          E92000001,ppp,population,female,90,2030,1
          E92000001,pph,population,female,90,2030,300
          E92000001,pph,population,female,100,2030,100
          E92000001,pph,population,male,90,2030,0
          E92000001,pph,population,male,100,2030,0
      - input: ref('stg_snpp')
        format: csv
        rows: |
          variant,measure,area_code,sex,age,year,people
          high,population,E1,female,89,2030,7
          high,population,E1,female,90,2030,20
          high,population,E1,male,90,2030,4
      - {input: ref('int_cohort__principal'), rows: []}
      - {input: ref('int_updated__population'), rows: []}
      - {input: ref('int_updated__births'), rows: []}
    expect:
      format: csv
      rows: |
        sex,age,people
        female,89,7
        female,90,15
        female,100,5
        male,90,4
        male,100,0
