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
      - input: ref('int_projection__own_runs')
        rows: []
    expect:
      format: sql
      rows: |
        select
            'high' as variant, null::varchar as base_variant, null::varchar as life_table_variant,
            'E92000001' as country_code, 'population' as component, 2030 as year,
            list_resize([null::double], 200) || [1.25, 1]::double[] as multipliers

  - name: the_90_plus_follow_national_shares_or_stay_at_90
    model: int_projection__district_people
    given:
      - {input: ref('int_projection__checks'), rows: []}
      - input: ref('snpp_variants')
        rows: [{variant: high, npp_variant: pph}]
      - input: ref('int_cohort__editions')
        rows: [{country_code: E92000001, base_year: 2030, is_default: true}]
      - input: ref('int_cohort__oldest_shares')
        format: sql
        rows: |
          select
              'E92000001' as country_code, 2030 as base_year, 'pph' as npp_variant, 2030 as year,
              false as is_principal, [0.75, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.25]::double[] as shares
      - input: ref('stg_snpp')
        format: sql
        rows: |
          select
              'high' as variant, 'population' as measure, 'E1' as area_code, sex, age, 2030 as year,
              if(age = 90, 20, 7)::double as people
          from unnest(['male', 'female']) as sexes (sex), generate_series(90, 0, -1) as ages (age)
      - {input: ref('int_estimates__people'), rows: []}
      - {input: ref('int_updated__population'), rows: []}
      - {input: ref('int_updated__births'), rows: []}
    expect:
      format: sql
      rows: |
        select
            'high' as base_variant, 'population' as component, 'E1' as area_code, 2030 as year,
            'E92000001' as country_code,
            (
                list_resize([7], 90, 7) || [15, 0, 0, 0, 0, 0, 0, 0, 0, 0, 5]
                || list_resize([7], 90, 7) || [20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
            )::double[] as people
