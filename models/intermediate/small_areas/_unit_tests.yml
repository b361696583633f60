unit_tests:
  - name: a_share_blends_the_usual_one_with_its_cohorts
    description: >-
      S had half of its district's infants, and usually has a quarter of those aged 1. A year on, the
      cohort weighs a quarter, so S gets 0.25 × 0.5 + 0.75 × 0.25 of the district's 160 aged 1. That
      is 50, and it had 44. Its constant share, 10 in 80, gives 20.
    model: int_small_areas__backtest
    given:
      - input: ref('int_small_areas__estimates')
        format: sql
        rows: |
          select
              'S' as area_code, 'D' as district_code, 'lsoa' as level, 'estimates' as source, year,
              year = 2020 as is_first, list_sum(people) as population,
              list_resize(people, 91, 0) as people, list_resize(smoothed, 91, 0) as smoothed
          from (values (2020, [50, 10], [25, 25]), (2021, [0, 44], null)) as t (year, people, smoothed)
      - input: ref('int_small_areas__districts')
        format: sql
        rows: |
          select
              'D' as district_code, 'lsoa' as level, 'estimates' as source, year, 91 as cells,
              year = 2020 as is_first, list_sum(people) as population,
              list_resize(people, 91) as people, list_resize(smoothed, 91) as smoothed
          from (values (2020, [100, 80], [100, 100]), (2021, [null, 160], null)) as t (year, people, smoothed)
      - input: ref('int_small_areas__steps')
        format: sql
        rows: |
          -- Every age takes the step of age 1, whose cohort was the infants.
          select 91 as cells, 1 as horizon, [{'age': 2, 'cohort': 92, 'stays': 0.25} for _ in range(91)] as steps
      - input: ref('age_bands')
        rows:
          - {age_band: all, youngest: 0, oldest: 100}
    expect:
      rows:
        - {area_code: S, population: 44, blend_total: 6, constant_share_total: 24}

  - name: a_new_homes_people_grow_older_and_fade_to_the_districts_mix
    description: >-
      A district has 100 baby girls and 100 aged 3, and a home holds 2 people. New homes have three
      babies to each older child, so 1.5 of the 100 babies and 0.5 of the others. Three years on those
      aged 3 are the babies' cohort, and both ages are as common.
    model: int_small_areas__new_homes
    overrides:
      vars:
        site_age_weights: {"0": 3, "1": 1}
        site_cohort_weights: {"0": 0.5}
      macros:
        sexes_and_ages: (select * from (values (0, 1), (3, 2)) as t (age, cell))
    given:
      - input: ref('int_small_areas__sites')
        rows: [{district_code: D}]
      - input: ref('int_housing__stock')
        rows:
          - {area_code: D, jump_off: 2029, year: 2030, people_a_dwelling: 2}
          - {area_code: D, jump_off: 2029, year: 2033, people_a_dwelling: 2}
      - input: ref('int_projection__district_base')
        format: sql
        rows: |
          select
              'updated' as base_variant, 'population' as component, 'D' as area_code,
              unnest([2030, 2033]) as year, [100, 100]::double[] as people
    expect:
      format: sql
      rows: |
        select 'D' as district_code, year, cell, shares::double[] as in_a_new_home,
            0.01::double as in_an_old_home
        from (values
            (2030, 1, [0.015, 0]), (2030, 2, [0.005, 0]),
            (2033, 1, [0.01, 0.015]), (2033, 2, [0.01, 0.005])
        ) as t (year, cell, shares)
