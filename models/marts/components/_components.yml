models:
  - name: place_components
    description: |
      Why a place changes: its births, deaths and net migration. One row for `updated` or a variant
      that stands on it, each district, larger area or hospital, and each year. Deaths are the
      nation's rates by sex and age times the district's own ratio of actual to expected deaths. Net
      migration is the remainder, so it also holds any revision of the estimates. Years before the
      projections' base are here only where they are recorded. Small areas, and areas made of them,
      have no rows. A hospital's figures are an index where `places.is_index` says so.

      ```sql
      select * from place_components
      where variant = 'updated' and place_type = 'district' and place_code = 'E06900001';
      ```

      {{ doc("about_components") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: place_type
        data_type: varchar
        description: '{{ doc("place_type") }}'
      - name: place_code
        data_type: varchar
        description: '{{ doc("place_code") }}'
      - name: year
        data_type: integer
        description: The year that ends at this mid-year.
      - name: population
        data_type: double
        description: People at the end of the year.
      - name: births
        data_type: double
        description: Births in the year.
      - name: deaths
        data_type: double
        description: Deaths in the year.
      - name: net_migration
        data_type: double
        description: "The rest of the change, in people: arrivals less departures, with moves within the UK."
      - name: start_population
        data_type: double
        description: People at the start of the year.
      - name: internal_migration
        data_type: double
        description: Net moves within the UK, as recorded. Null in any other year.
      - name: international_migration
        data_type: double
        description: Net moves from abroad, as recorded. Null in any other year.
      - name: basis
        data_type: varchar
        description: >-
          Births and deaths are `recorded`, `modelled` for a past year with no record, or
          `projected`. In a year that is `revised`, the estimates cross a census, so net migration
          is mostly revision.
