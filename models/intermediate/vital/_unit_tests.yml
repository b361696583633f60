unit_tests:
  - name: a_ratio_of_deaths_is_against_the_nation_and_skips_the_pandemic
    description: >-
      In 2019 the nation had 400 deaths where 200 were expected, so A's 250 are 1.25 of its 200
      and B's 150 are 0.75. 2020 is a pandemic year. In 2010 only A has a record, and the rates are
      another year's.
    model: int_vital__ratios
    given:
      - input: ref('int_vital__expected')
        format: sql
        rows: |
          select 'E' as country_code, area_code, year, 2023 as jump_off, true as is_whole_nation,
              2019 as rates_year, 100::double as deaths
          from unnest(['A', 'B']) as a (area_code), unnest([2010, 2019, 2020]) as y (year)
      - input: ref('int_vital__records')
        format: csv
        rows: |
          area_code,year,deaths
          A,2010,500
          A,2019,250
          B,2019,150
          A,2020,300
          B,2020,100
    expect:
      rows:
        - {area_code: A, ratio: 1.25}
        - {area_code: B, ratio: 0.75}

  - name: districts_keep_their_nations_deaths
    description: >-
      A's ratio of 3 and B's lack of one would give 400 deaths where the nation has 200, so both halve.
    model: int_vital__scales
    given:
      - input: ref('int_vital__expected')
        rows:
          - {country_code: E, area_code: A, year: 2030, is_whole_nation: true, deaths: 100}
          - {country_code: E, area_code: B, year: 2030, is_whole_nation: true, deaths: 100}
      - input: ref('int_vital__ratios')
        rows: [{area_code: A, ratio: 3}]
    expect:
      rows:
        - {area_code: A, scale: 1.5}
        - {area_code: B, scale: 0.5}
