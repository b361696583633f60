models:
  - name: area_members
    description: |
      The districts that make up each larger area. One row for each area and district. A unitary
      authority is its own county.

      ```sql
      select * from area_members
      where area_code = 'E92000001';
      ```

      {{ doc("about_areas") }}
    data_tests:
      - unique_key:
          name: area_members_has_a_unique_key
          arguments:
            columns: [area_code, district_code]
      - finite:
          name: area_members_is_finite
          arguments:
            columns: [share]
            minimum: 0
            maximum: 1
    columns:
      - name: area_code
        data_type: varchar
        description: The larger area; see `areas`.
      - name: district_code
        data_type: varchar
        description: The district's ONS code.
      - name: share
        data_type: double
        description: The share of the district's people who are in the area, from 0 to 1.
      - name: area_level
        data_type: varchar
        description: >-
          The level at which the area holds the district, as in `areas`. It is `county` for a
          unitary authority.

  - name: area_population
    description: |
      Projected people in larger areas. One row for each variant, area, sex, age to 100+ and year.
      An area is left out of a variant that lacks one of its districts.

      ```sql
      select * from area_population
      where variant = 'updated' and area_code = 'E92000001';
      ```

      {{ doc("about_areas") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: area_code
        data_type: varchar
        description: The larger area; see `areas` and `area_members`.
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
