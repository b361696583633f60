models:
  - name: age_intervals
    description: |
      The range of each single age under `updated`: the rows of `band_intervals` for one age. One
      row for each place, age and year. Bounds must not be added up, as ages do not all err
      together: take a band's range from `band_intervals`.

      ```sql
      select * from age_intervals
      where place_type = 'district' and place_code = 'E06900001';
      ```

      {{ doc("about_ranges") }}
    config:
      materialized: view
    columns:
      - name: place_type
        data_type: varchar
        description: '{{ doc("place_type") }}'
      - name: place_code
        data_type: varchar
        description: '{{ doc("place_code") }}'
      - name: age
        data_type: integer
        description: '{{ doc("age") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: interval_lower
        data_type: double
        description: '{{ doc("interval_lower") }}'
      - name: interval_upper
        data_type: double
        description: '{{ doc("interval_upper") }}'
      - name: is_extrapolated
        data_type: boolean
        description: '{{ doc("is_extrapolated") }}'
