unit_tests:
  - name: reception_follows_the_children_and_each_year_group_the_one_below
    description: >-
      Half of the 240 four-year-olds start reception, and year 1 is one and a half times the last
      reception.
    model: int_pupils__cohorts
    given:
      - input: ref('int_pupils__starts')
        format: csv
        rows: |
          area_code,origin,year_group,pupils,ratio,rate
          A,2020,0,100,,0.5
          A,2020,1,90,1.5,0.25
      - input: ref('int_pupils__outlooks')
        format: csv
        rows: |
          area_code,origin,is_today,year,year_group,children
          A,2020,true,2021,0,240
    expect:
      format: csv
      rows: |
        year,year_group,pupils
        2020,0,100
        2020,1,90
        2021,0,120
        2021,1,150
        2022,1,180
