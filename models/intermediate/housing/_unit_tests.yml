unit_tests:
  - name: a_plans_homes_draw_people_by_the_weight_of_their_age
    description: >-
      1,000 extra homes hold 500 households, and migration brings half of those. Growth of k in the
      1,000 young, a quarter of whom head a household, and of k / 2 in the 1,000 old, half of whom
      do, adds 500 k households. So k is a half: 500 young people and 250 old.
    model: int_housing__planned
    overrides:
      vars: {housing_response: 0.5, housing_age_weights: {"0": 1, "65": 0.5}}
    given:
      - input: ref('int_housing__checks')
        rows: []
      - input: ref('int_housing__dwellings')
        format: csv
        rows: |
          variant,area_code,year,jump_off,dwellings,extra_dwellings,households_a_dwelling,is_plan
          p,A,2025,2024,9000,1000,0.5,true
      - input: ref('int_updated__population')
        format: csv
        rows: |
          area_code,year,sex,age,population
          A,2025,female,30,1000
          A,2025,female,70,1000
      - input: ref('int_housing__headship')
        format: sql
        rows: |
          select 'A' as area_code, list_resize([0.25], 65, 0.25) || list_resize([0.5], 36, 0.5) as rates
    expect:
      rows:
        - {variant: p, extra_households: 250, extra_people: 750}
