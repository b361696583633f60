models:
  - name: population_intervals
    description: |
      The variant `updated` with the range that its past errors suggest, at
      `population_interval_level`. One row for each place, age band and year after the latest
      estimates. Bounds must not be added up.

      ```sql
      select * from population_intervals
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
      - name: age_band
        data_type: varchar
        description: '{{ doc("age_band") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: >-
          People in the variant `updated`. Under `provider_share`, a provider's is an index of its
          catchment.
      - name: interval_lower
        data_type: double
        description: The range's lower end, in people.
      - name: interval_upper
        data_type: double
        description: The range's upper end, in people.
      - name: is_extrapolated
        data_type: boolean
        description: '{{ doc("is_extrapolated") }}'
      - name: local_lower
        data_type: double
        description: '{{ doc("local_lower") }}'
      - name: local_upper
        data_type: double
        description: '{{ doc("local_upper") }}'

  - name: interval_accuracy
    description: |
      How past population ranges fared, each set from the errors known at its origin. One row for
      each type of place, age band and horizon.

      ```sql
      select * from interval_accuracy limit 100;
      ```

      {{ doc("about_ranges") }}
    config:
      meta:
        vars: [population_interval_level]
    data_tests:
      - unique_key:
          name: interval_accuracy_has_a_unique_key
          arguments:
            columns: [place_type, age_band, horizon_years]
      - finite:
          name: interval_accuracy_is_finite
          arguments:
            columns: [coverage]
            minimum: 0
            maximum: 1
    columns:
      - name: place_type
        data_type: varchar
        description: '{{ doc("place_type") }}'
      - name: age_band
        data_type: varchar
        description: '{{ doc("age_band") }}'
      - name: horizon_years
        data_type: integer
        description: '{{ doc("horizon_years") }}'
      - name: coverage
        data_type: double
        description: The share of ranges that held the later estimate, from 0 to 1.
      - name: interval_score
        data_type: double
        description: >-
          Mean width plus a penalty for each miss, in per cent of the forecast (Gneiting and
          Raftery's score). Lower is better.
      - name: baseline_score
        data_type: double
        description: >-
          The same score for one percentage width at each horizon, for all places of the type and
          all bands.
      - name: forecasts
        data_type: bigint
        description: '{{ doc("forecasts") }}'
      - name: local_coverage
        data_type: double
        description: >-
          The share of local ranges that held, once forecasts are scaled to the nation's true ages.
          Nations themselves are left out.
      - name: local_score
        data_type: double
        description: The interval score of those.
      - name: local_baseline_score
        data_type: double
        description: That of one width for each horizon and type of place, on the same outcomes.

  - name: demand_intervals
    description: |
      Health-adjusted demand in the variant `updated`, with a range for the population and for
      health, and for nothing else. One row for each place, type of activity and year after the
      latest estimates.

      ```sql
      select * from demand_intervals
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
      - name: activity_type
        data_type: varchar
        description: The kind of activity, as its file names it.
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: demand
        data_type: double
        description: Activity in the year, adjusted for health.
      - name: interval_lower
        data_type: double
        description: The range's lower end.
      - name: interval_upper
        data_type: double
        description: The range's upper end.
      - name: is_extrapolated
        data_type: boolean
        description: '{{ doc("is_extrapolated") }}'
      - name: is_index
        data_type: boolean
        description: >-
          True where the figures are an index of growth, and not a count; see `demand_forecast`.
      - name: local_lower
        data_type: double
        description: '{{ doc("local_lower") }}'
      - name: local_upper
        data_type: double
        description: '{{ doc("local_upper") }}'

  - name: place_intervals
    description: |
      Any measure with its ranges, in `updated` and every variant on it: its twins, `housing_led`
      and plans. All take the widths of `updated`. One row for each of those, place, measure and
      year after the latest estimates.

      ```sql
      select * from place_intervals
      where variant = 'updated' and place_type = 'district' and place_code = 'E06900001';
      ```

      {{ doc("about_ranges") }}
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
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: value
        data_type: double
        description: As in `place_totals`.
      - name: interval_lower
        data_type: double
        description: The full range's lower end, at `population_interval_level`.
      - name: interval_upper
        data_type: double
        description: Its upper end.
      - name: local_lower
        data_type: double
        description: '{{ doc("local_lower") }}'
      - name: local_upper
        data_type: double
        description: '{{ doc("local_upper") }}'
      - name: is_extrapolated
        data_type: boolean
        description: '{{ doc("is_extrapolated") }}'
      - name: is_index
        data_type: boolean
        description: '{{ doc("is_index") }}'

  - name: band_intervals
    description: |
      The range of any band of ages under `updated`. One row for each place, band and year after the
      latest estimates, so filter by `place_code`, `youngest` and `oldest`. A band takes the range
      of the published band most like it, scaled by how much more or less it has erred in districts.
      Bounds must not be added up.

      ```sql
      select * from band_intervals
      where place_type = 'district' and place_code = 'E06900001' and youngest = 75 and oldest = 100;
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
      - name: youngest
        data_type: integer
        description: The band's first age.
      - name: oldest
        data_type: integer
        description: Its last age, where 100 is 100 and over.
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
        description: >-
          True past the longest horizon that past errors reach, and for a band that starts above 90,
          where the estimates end.
      - name: local_lower
        data_type: double
        description: '{{ doc("local_lower") }}'
      - name: local_upper
        data_type: double
        description: '{{ doc("local_upper") }}'

  - name: interval_coverage
    description: |
      How often past ranges held, by size of place. Each was set from the errors known at its
      origin, by the code that sets today's. One row for each type and size of place, measure and
      horizon, tested or extrapolated.

      ```sql
      select * from interval_coverage limit 100;
      ```

      {{ doc("about_ranges") }}
    data_tests:
      - unique_key:
          name: interval_coverage_has_a_unique_key
          arguments:
            columns: [place_type, size_class, measure, horizon_years, is_extrapolated]
      - finite:
          name: interval_coverage_is_finite
          arguments:
            columns: [coverage]
            minimum: 0
            maximum: 1
    columns:
      - name: place_type
        data_type: varchar
        description: '{{ doc("place_type") }}'
      - name: size_class
        data_type: integer
        description: >-
          The place's third by the size of the measure, within its type: 1 is the smallest. A type
          with few places has fewer classes. Under `provider_share` a hospital's size is that of its
          weighted mean of districts.
      - name: measure
        data_type: varchar
        description: A published band of ages, or `births`, which is scored on infants.
      - name: horizon_years
        data_type: integer
        description: '{{ doc("horizon_years") }}'
      - name: is_extrapolated
        data_type: boolean
        description: True where the errors known at the origin did not reach this horizon.
      - name: coverage
        data_type: double
        description: The share of full ranges that held the later estimate, from 0 to 1.
      - name: forecasts
        data_type: bigint
        description: '{{ doc("forecasts") }}'
      - name: local_coverage
        data_type: double
        description: The share of local ranges that held, given the nation's true ages.
      - name: local_forecasts
        data_type: bigint
        description: How many of those were scored. Nations themselves have none.
