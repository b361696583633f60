unit_tests:
  - name: net_migration_is_what_births_and_deaths_leave
    description: >-
      An area's two nations go from 300 people to 330, with 25 births and 15 deaths, so 20 moved in.
      Only one has a record of its flows. In 2024 it lacks a nation, so it has no row.
    model: int_components__places
    given:
      - input: ref('int_components__by_nation')
        format: csv
        rows: |
          place_code,year,nations,start_population,population,births,deaths,internal_migration,basis
          X,2023,2,100,110,5,10,15,recorded
          X,2023,2,200,220,20,5,,modelled
          X,2024,2,110,111,5,10,,projected
    expect:
      rows:
        - {year: 2023, population: 330, net_migration: 20, internal_migration: null, basis: modelled}
