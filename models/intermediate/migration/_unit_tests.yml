unit_tests:
  - name: the_most_specific_confidence_wins
    model: int_migration__confidence
    given:
      - input: ref('stg_confidence')
        format: sql
        rows: |
          select 'upc_by_type' as series, 'in' as direction, null::varchar as sex, null::int as year, *
          from (values (2, null, null, null, 1), (3, null, 20, 40, 2), (4, null, 18, 22, 3), (5, 'B', 0, 25, 4))
              as rules ("row", area_code, age_from, age_to, confidence)
      - input: ref('stg_mye')
        format: csv
        rows: |
          area_code,sex,age,year
          A,male,10,2015
          A,male,20,2015
          B,male,30,2015
    expect:
      format: csv
      rows: |
        area_code,age,confidence
        A,10,1
        A,20,3
        A,30,2
        B,10,4
        B,20,4
        B,30,2
