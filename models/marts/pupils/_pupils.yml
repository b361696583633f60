models:
  - name: pupil_forecast
    description: |
      Pupils in state-funded schools, from the latest roll to ten years on. One row for each variant
      on `updated`, area, year group and school year.

      ```sql
      select * from pupil_forecast
      where variant = 'updated' and area_code = 'E06900001';
      ```

      {{ doc("about_pupils") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("pupil_area") }}'
      - name: year_group
        data_type: integer
        description: '{{ doc("year_group") }}'
      - name: year
        data_type: integer
        description: '{{ doc("school_year") }}'
      - name: pupils
        data_type: double
        description: Pupils on roll at the area's schools, wherever they live.
      - name: interval_lower
        data_type: double
        description: >-
          The lower end of the prediction interval. Null where there are too few past errors.
      - name: interval_upper
        data_type: double
        description: Its upper end.
      - name: is_extrapolated
        data_type: boolean
        description: '{{ doc("is_extrapolated") }}'
      - name: basis
        data_type: varchar
        description: '{{ doc("pupil_basis") }}'

  - name: pupil_totals
    description: |
      Pupils by phase, with ranges of their own. One row for each variant on `updated`, area, phase
      and school year that has all of the phase's year groups.

      ```sql
      select * from pupil_totals
      where variant = 'updated' and area_code = 'E06900001';
      ```

      {{ doc("about_pupils") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("pupil_area") }}'
      - name: phase
        data_type: varchar
        description: '{{ doc("phase") }}'
      - name: year
        data_type: integer
        description: '{{ doc("school_year") }}'
      - name: pupils
        data_type: double
        description: Pupils on roll at the area's schools, wherever they live.
      - name: interval_lower
        data_type: double
        description: >-
          The lower end of the prediction interval. Null where there are too few past errors.
      - name: interval_upper
        data_type: double
        description: Its upper end.
      - name: is_extrapolated
        data_type: boolean
        description: '{{ doc("is_extrapolated") }}'
      - name: basis
        data_type: varchar
        description: '{{ doc("pupil_basis") }}'

  - name: pupil_history
    description: |
      Pupils on roll, on today's authorities. One row for each area, year group and school year on
      file.

      ```sql
      select * from pupil_history
      where area_code = 'E06900001';
      ```

      {{ doc("about_pupils") }}
    data_tests:
      - unique_key:
          name: pupil_history_has_a_unique_key
          arguments:
            columns: [area_code, year_group, year]
      - finite:
          name: pupil_history_is_finite
          arguments:
            columns: [pupils]
            minimum: 0
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("pupil_area") }}'
      - name: year_group
        data_type: integer
        description: '{{ doc("year_group") }}'
      - name: year
        data_type: integer
        description: '{{ doc("school_year") }}'
      - name: pupils
        data_type: double
        description: Pupils on roll at the area's schools, wherever they live.
      - name: share_of
        data_type: varchar
        description: The former authority whose roll this is a share of. Null for a count.

  - name: pupil_areas
    description: |
      The places that have pupils, and what each forecast rests on. One row for each area.

      ```sql
      select * from pupil_areas limit 100;
      ```

      {{ doc("about_pupils") }}
    config:
      materialized: view
    columns:
      - name: area_code
        data_type: varchar
        description: '{{ doc("pupil_area") }}'
      - name: area_name
        data_type: varchar
        description: Its name.
      - name: level
        data_type: varchar
        description: >-
          `authority`, `region`, `country` or `planning_area`.
      - name: authority_code
        data_type: varchar
        description: For a planning area, the one authority that holds it.
      - name: base_year
        data_type: integer
        description: The school year of the latest roll, by its start.
      - name: basis
        data_type: varchar
        description: '{{ doc("pupil_basis") }}'

  - name: pupil_accuracy
    description: |
      How the forecast would have fared for education authorities. One row for each phase, origin
      and horizon.

      ```sql
      select * from pupil_accuracy limit 100;
      ```

      {{ doc("about_pupils") }}
    columns:
      - name: phase
        data_type: varchar
        description: '{{ doc("phase") }}'
      - name: origin
        data_type: integer
        description: The school year of the last roll that the forecast could see, by its start.
      - name: horizon_years
        data_type: integer
        description: '{{ doc("horizon_years") }}'
      - name: mape
        data_type: double
        description: Mean absolute error, in per cent of the roll.
      - name: coverage
        data_type: double
        description: >-
          The share of ranges that held, each set from the errors known at its origin. Null where
          there were none.
      - name: forecasts
        data_type: bigint
        description: '{{ doc("forecasts") }}'
