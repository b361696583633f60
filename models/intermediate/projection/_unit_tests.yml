unit_tests:
  - name: a_zero_national_cell_keeps_the_baseline
    model: int_projection__multipliers
    given:
      - input: ref('variants')
        rows:
          - {variant: high, base_variant: principal, origin: derived, npp_variant: hhh}
      - input: ref('stg_npp')
        format: csv
        rows: |
          npp_variant,measure,sex,age,year,people
          ppp,population,male,99,2030,8
          hhh,population,male,99,2030,10
          ppp,population,male,100,2030,0
          hhh,population,male,100,2030,2
      - input: ref('int_cohort__variant_runs')
        rows: []
      - input: ref('int_projection__coverage')
        rows: [{last_year: 2030}]
    expect:
      rows:
        - {variant: high, age: 99, multiplier: 1.25}
        - {variant: high, age: 100, multiplier: 1}

  - name: the_90_plus_follow_national_shares_or_stay_at_90
    model: int_projection__district_base
    given:
      - input: ref('variants')
        rows: [{variant: high, origin: published, npp_variant: pph}]
      - input: ref('stg_npp')
        format: csv
        rows: |
          npp_variant,measure,sex,age,year,people
          ppp,population,female,90,2030,1
          pph,population,female,90,2030,300
          pph,population,female,100,2030,100
          pph,population,male,90,2030,0
          pph,population,male,100,2030,0
      - input: ref('stg_snpp')
        format: csv
        rows: |
          variant,measure,area_code,sex,age,year,people
          high,population,A,female,89,2030,7
          high,population,A,female,90,2030,20
          high,population,A,male,90,2030,4
    expect:
      format: csv
      rows: |
        sex,age,people
        female,89,7
        female,90,15
        female,100,5
        male,90,4
        male,100,0
