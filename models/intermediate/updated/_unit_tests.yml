unit_tests:
  - name: a_change_comes_from_one_file_and_never_spans_a_census
    model: int_updated__changes
    given:
      - input: ref('int_estimates__editions')
        format: csv
        rows: |
          source,area_code,country_code,year,last_year,precedence,is_used
          old,A,E,2019,2020,2,true
          old,A,E,2020,2020,2,true
          new,A,E,2021,2022,1,true
          new,A,E,2022,2022,1,true
      - input: ref('countries')
        rows: [{country_code: E, census_year: 2021}]
    expect:
      format: csv
      rows: |
        year,start_source,end_source
        2019,,
        2020,old,old
        2021,,
        2022,new,new
