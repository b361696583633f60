unit_tests:
  - name: an_areas_change_is_shared_among_its_districts
    description: >-
      An area has all 100 people of A and half of B's 600. In 2031 only, it doubles its fertility and
      takes 40 more migrants. B's fertility rises by half, and it takes 30 of them.
    model: int_local__changes
    given:
      - {input: ref('int_local__checks'), rows: []}
      - input: ref('int_local__members')
        format: csv
        rows: |
          scenario,row,area_code,share,jump_off,last_year,from_year,fertility_scale,extra_migrants
          s,2,A,1,2029,2031,2031,2,40
          s,2,B,0.5,2029,2031,2031,2,40
      - input: ref('int_projection__district_base')
        format: sql
        rows: |
          select 'estimates' as component, 2029 as year, *
          from (values ('A', [100]), ('B', [600])) as t (area_code, people)
    expect:
      format: csv
      rows: |
        area_code,year,fertility_scale,extra_migrants
        A,2030,1,0
        B,2030,1,0
        A,2031,2,10
        B,2031,1.5,30
