models:
  - name: place_changes
    description: >-
      Why a measure differs between any two years. One row for each variant, place, measure, start
      year and later year, so pick a place. The four parts sum to `value`.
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
      - name: measure
        data_type: varchar
        description: '{{ doc("measure") }}'
      - name: start_year
        data_type: integer
        description: The year from which the change is measured.
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: base
        data_type: double
        description: Its value in the start year.
      - name: from_size
        data_type: double
        description: What the place's growth would add with its mix of ages and sexes fixed.
      - name: from_age_structure
        data_type: double
        description: The rest of the change, with health held as in the start year.
      - name: from_health
        data_type: double
        description: What changing health adds after the start year.
      - name: value
        data_type: double
        description: Its value in `year`, as in `place_totals`.
      - name: is_index
        data_type: boolean
        description: '{{ doc("is_index") }}'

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
