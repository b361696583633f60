models:
  - name: migration_components
    description: |
      Population and its components of change, as published and with fitted migration. One row for
      each series, area, sex, age and year. The first year has only its population. A merged
      district's internal flows include moves within it.

      ```sql
      select * from migration_components
      where area_code = 'E06900001';
      ```

      {{ doc("about_migration") }}
    data_tests:
      - finite:
          name: migration_components_has_no_negative_flow
          arguments:
            columns: [internal_in, internal_out, international_in, international_out]
            minimum: 0
            may_be_null: true
      - finite:
          name: migration_components_is_finite
          arguments:
            columns:
              - population
              - births
              - deaths
              - internal_net
              - international_net
              - special_change
              - other_adjust
              - unattrib
            may_be_null: true
    columns:
      - name: series
        data_type: varchar
        description: >-
          `published`, `upc_international`, `upc_by_type` or `abpe_split`.
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age
        data_type: integer
        description: '{{ doc("age") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: births
        data_type: double
        description: Live births in the year, at age 0.
      - name: deaths
        data_type: double
        description: '{{ doc("deaths") }}'
      - name: internal_in
        data_type: double
        description: People arriving from the rest of the UK.
      - name: internal_out
        data_type: double
        description: People leaving for the rest of the UK.
      - name: internal_net
        data_type: double
        description: Internal arrivals less departures, in people.
      - name: international_in
        data_type: double
        description: People arriving from abroad.
      - name: international_out
        data_type: double
        description: People leaving for abroad.
      - name: international_net
        data_type: double
        description: International arrivals less departures, in people.
      - name: special_change
        data_type: double
        description: Change in special populations such as prisoners and armed forces, in people.
      - name: other_adjust
        data_type: double
        description: ONS's other adjustments, in people.
      - name: unattrib
        data_type: double
        description: Unattributable population change, in people. Zero in the fitted series.
