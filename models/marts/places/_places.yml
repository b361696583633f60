models:
  - name: places
    description: |
      Every place that has people. One row for each. A unitary authority is both a district and, as
      its own county, an area, which is marked `is_duplicate`.

      ```sql
      select * from places where not is_duplicate;
      ```

      {{ doc("about_places") }}
    data_tests:
      - unique_key:
          name: places_has_a_unique_key
          arguments:
            columns: [place_type, place_code]
    columns:
      - name: place_type
        data_type: varchar
        description: '{{ doc("place_type") }}'
      - name: place_code
        data_type: varchar
        description: '{{ doc("place_code") }}'
      - name: place_name
        data_type: varchar
        description: Its name, or its code if no list has it.
      - name: level
        data_type: varchar
        description: Its level in `areas`, or `provider`, `ward`, `msoa` or `lsoa`.
      - name: district_code
        data_type: varchar
        description: A small area's district. Null for other places.
      - name: estimate_year
        data_type: integer
        description: The year of the estimates that give a small area its share of its district.
      - name: is_best_fit
        data_type: boolean
        description: >-
          True for a ward that has no estimates of its own, and is made of the LSOAs that fit it
          best.
      - name: is_duplicate
        data_type: boolean
        description: >-
          True for an `area` that is also here as a `district`, as a unitary authority is its own
          county. Leave these out of any sum over types of place.

  - name: measures
    description: |
      What `place_totals` counts. One row for each band of ages and type of activity, and for births
      and households.

      ```sql
      select * from measures limit 100;
      ```

      {{ doc("about_places") }}
    data_tests:
      - unique_key:
          name: measures_has_a_unique_key
          arguments:
            columns: [measure]
    columns:
      - name: measure
        data_type: varchar
        description: '{{ doc("measure") }}'
      - name: label
        data_type: varchar
        description: Plain words for it.
      - name: unit
        data_type: varchar
        description: What it is counted in, such as `people` or `admissions a year`.
      - name: kind
        data_type: varchar
        description: >-
          `people`, `births`, `households` or `activity`.

  - name: place_totals
    description: |
      Any measure of any place. One row for each variant, place, measure and year. Rows are worked
      out when asked for, so filter by place, or by variant and type of place.

      ```sql
      select * from place_totals
      where variant = 'updated' and place_type = 'district' and place_code = 'E06900001';
      ```

      {{ doc("about_places") }}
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
        description: In the measure's unit. Activity is at the median health-status age.
      - name: unadjusted
        data_type: double
        description: The same, with use of care at each age held constant.
      - name: adjusted_low
        data_type: double
        description: '{{ doc("adjusted_low") }}'
      - name: adjusted_high
        data_type: double
        description: '{{ doc("adjusted_high") }}'
      - name: is_index
        data_type: boolean
        description: >-
          True where it is not a count, as the place is a `provider_share` catchment. Only its
          growth means anything.
      - name: district_code
        data_type: varchar
        description: A small area's district, by which a filter is quick. Null for other places.

  - name: place_population
    description: |
      Projected people in any place. One row for each variant, place, sex, age to 100+ and year.
      Under `provider_share` a provider's are not a head count.

      ```sql
      select * from place_population
      where variant = 'updated' and place_type = 'district' and place_code = 'E06900001';
      ```

      {{ doc("about_places") }}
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

  - name: place_estimates
    description: |
      The mid-year estimates of any place. One row for each place and year in which all of its
      districts have one. Under `provider_share` a provider's are not a head count.

      ```sql
      select * from place_estimates
      where place_type = 'district' and place_code = 'E06900001';
      ```

      {{ doc("about_places") }}
    config:
      materialized: view
    columns:
      - name: place_type
        data_type: varchar
        description: '{{ doc("place_type") }}'
      - name: place_code
        data_type: varchar
        description: '{{ doc("place_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'

  - name: place_growth
    description: |
      Why a measure has changed since the year from which the place's briefing starts. One row for
      each variant, place, measure and year from then on. The four parts sum to `value`.

      ```sql
      select * from place_growth
      where variant = 'updated' and place_type = 'district' and place_code = 'E06900001';
      ```

      {{ doc("about_places") }}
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
      - name: start_year
        data_type: integer
        description: >-
          That of the latest estimates or of a hospital's own latest figures, or else the variant's
          first.
      - name: is_index
        data_type: boolean
        description: '{{ doc("is_index") }}'

  - name: place_members
    description: |
      The people of each district who belong to a place, as a head count, in `updated` or else the
      baseline. One row for each place, district and year. A provider's are its `district_share`,
      whatever the method.

      ```sql
      select * from place_members where place_type = 'provider' and place_code = 'DEMO0001';
      ```

      {{ doc("about_places") }}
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
      - name: district_code
        data_type: varchar
        description: The district's ONS code.
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: The district's people who belong to the place.
      - name: district_population
        data_type: double
        description: All of its people.

  - name: hospital_catchments
    description: |
      The people whom each hospital serves, as a head count: each district is divided among the
      hospitals that admit its people. One row for each provider and year, in `updated` or else the
      baseline. It overstates if the activity file leaves out other hospitals.

      ```sql
      select * from hospital_catchments
      where variant = 'updated' and provider_code = 'DEMO0001';
      ```

      {{ doc("about_catchments") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: provider_code
        data_type: varchar
        description: '{{ doc("provider_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: population
        data_type: double
        description: '{{ doc("population") }}'
      - name: interval_lower
        data_type: double
        description: The lower end of its prediction interval. Null for a past year.
      - name: interval_upper
        data_type: double
        description: Its upper end.

  - name: outlook
    description: |
      The table to open first: people, births, households, pupils, admissions and beds, with names,
      units and ranges. One row for each district, larger area or hospital, measure and year, in the
      variant `updated` and the practice `central`. It fits on one Excel sheet.

      ```sql
      select year, value, interval_lower, interval_upper from outlook
      where place_code = 'E06900001' and measure = 'all';
      ```

      {{ doc("about_outlook") }}
    config:
      meta:
        ignores_what_ifs: true
    data_tests:
      - unique_key:
          name: outlook_has_a_unique_key
          arguments:
            columns: [place_code, measure, year]
      - finite:
          name: outlook_is_finite
          arguments:
            columns: [value]
            minimum: 0
    columns:
      - name: place_code
        data_type: varchar
        description: '{{ doc("place_code") }}'
      - name: measure
        data_type: varchar
        description: >-
          A band of ages such as `all` or `85+`, or another of `measures` or `hospital_measures`.
      - name: year
        data_type: integer
        description: >-
          The mid-year or, for admissions and beds, the year in which the financial year starts.
      - name: place_name
        data_type: varchar
        description: The place's name.
      - name: place_type
        data_type: varchar
        description: >-
          `district`, `area` or `provider`. A unitary authority is here once, as a district.
      - name: level
        data_type: varchar
        description: As in `places`. Sum places of one level only.
      - name: label
        data_type: varchar
        description: The measure in plain words.
      - name: unit
        data_type: varchar
        description: What it is counted in.
      - name: value
        data_type: double
        description: The figure. A hospital's people are a head count of those that it serves.
      - name: interval_lower
        data_type: double
        description: >-
          The lower end of the prediction interval, 90% by default. Null for a past year or a stay.
      - name: interval_upper
        data_type: double
        description: Its upper end.
      - name: doubt
        data_type: varchar
        description: What `doubts` has found about this figure. Usually null.
