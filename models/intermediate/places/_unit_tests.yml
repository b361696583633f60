unit_tests:
  - name: an_area_is_its_shares_of_districts_and_is_never_partly_summed
    model: int_places__sums
    given:
      - input: ref('int_places__parts')
        format: sql
        rows: |
          from (values
              ('area', 'BOTH', 'E1', 1.0::double, null::double[]), ('area', 'BOTH', 'E2', 0.5, null),
              ('area', 'SHORT', 'E1', 1, null), ('area', 'SHORT', 'E3', 1, null),
              ('provider', 'YOUNG', 'E2', 0.5, [1, 0])
          ) as given (place_type, place_code, area_code, share, cell_shares)
      - input: ref('int_projection__district_base')
        format: sql
        rows: |
          select 'v' as base_variant, 'population' as component, 2030 as year, 'E' as country_code, *
          from (values ('E1', [1, 2]::double[]), ('E2', [10, 20])) as given (area_code, people)
      - input: ref('int_small_areas__estimates')
        rows: []
      - input: ref('int_small_areas__districts')
        rows: []
      - input: ref('int_small_areas__steps')
        rows: []
    expect:
      format: sql
      rows: |
        select 'v' as base_variant, 'population' as component, 2030 as year, 'E' as country_code, *
        from (values ('area', 'BOTH', [6, 12]::double[], 1), ('provider', 'YOUNG', [10, 0], 1))
            as given (place_type, place_code, people, nations)
