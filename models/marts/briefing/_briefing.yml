models:
  - name: age_intervals
    description: >-
      A range for any band of ages under `updated`: sum the bounds of its ages. One row for each
      place, age and year. An age takes its broad band's width, widened by how much more its
      five-year group has erred. Sums take ages to err together, so for a broad band use
      `population_intervals`, which is narrower. These ranges have not been scored out of sample.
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
