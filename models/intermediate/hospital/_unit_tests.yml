unit_tests:
  - name: a_rule_on_a_stream_moves_its_part_and_central_halves_the_growth_of_beds
    description: >-
      Demand quadruples, and emergencies fill three quarters of 100 beds. Halving them leaves
      400 x (1 - 0.75 x 0.5). Central is halfway in logs, 100 x 2, here times a factor of 1.5. A
      what-if with three times that demand needs three times the beds under either.
    model: int_hospital__forecast
    given:
      - input: ref('int_hospital__account')
        format: sql
        rows: |
          select
              unnest(['updated', 'what_if']) as variant, unnest([ln(4), ln(12)]) as growth,
              'H' as provider_code, 'beds' as measure, 2030 as year, 100 as base,
              ln(4) as usual_growth, 0 as fixed_growth, 0 as people_growth, 0.75 as emergency_part,
              0.25 as planned_part, 0 as day_case_part
      - input: ref('int_hospital__practice')
        format: csv
        rows: |
          practice,method,provider_code,follows,year,is_beds,trend,factor,emergency_factor,planned_factor,day_case_factor
          fewer,unchanged,H,beds,2030,true,0,1,0.5,1,1
          central,central,H,beds,2030,true,0,1.5,1,1,1
    expect:
      format: csv
      rows: |
        variant,practice,value
        updated,fewer,250
        updated,central,300
        what_if,fewer,750
        what_if,central,900
