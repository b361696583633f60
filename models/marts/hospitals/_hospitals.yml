models:
  - name: hospital_measures
    description: |
      What is counted of a hospital, in plain words. One row for each measure.

      ```sql
      select * from hospital_measures limit 100;
      ```

      {{ doc("about_hospitals") }}
    config:
      materialized: view
    columns:
      - name: measure
        data_type: varchar
        description: '{{ doc("hospital_measure") }}'
      - name: label
        data_type: varchar
        description: Plain words for it.
      - name: unit
        data_type: varchar
        description: What it is counted in.

  - name: hospital_history
    description: |
      What each trust did, on today's boundaries. One row for each provider, measure and whole
      financial year. A year that lacks a quarter or a predecessor has no row.

      ```sql
      select * from hospital_history
      where provider_code = 'DEMO0001';
      ```

      {{ doc("about_hospitals") }}
    data_tests:
      - unique_key:
          name: hospital_history_has_a_unique_key
          arguments:
            columns: [provider_code, measure, year]
      - finite:
          name: hospital_history_is_finite
          arguments:
            columns: [value]
            minimum: 0
    columns:
      - name: provider_code
        data_type: varchar
        description: '{{ doc("provider_code") }}'
      - name: measure
        data_type: varchar
        description: '{{ doc("hospital_measure") }}'
      - name: year
        data_type: integer
        description: '{{ doc("financial_year") }}'
      - name: value
        data_type: double
        description: The year's count. Beds are the mean of its quarters, less any odd one.
      - name: source
        data_type: varchar
        description: >-
          `published` by NHS England, or the trust's `own` counts, which replace those of the same
          year.
      - name: caveat
        data_type: varchar
        description: Why the year may mislead, as a sentence. Usually null.

  - name: hospital_bases
    description: |
      What each forecast rests on. One row for each open provider that has a catchment, and measure.

      ```sql
      select * from hospital_bases
      where provider_code = 'DEMO0001';
      ```

      {{ doc("about_hospitals") }}
    columns:
      - name: provider_code
        data_type: varchar
        description: '{{ doc("provider_code") }}'
      - name: measure
        data_type: varchar
        description: '{{ doc("hospital_measure") }}'
      - name: base_year
        data_type: integer
        description: Its latest whole and sound financial year, by its start.
      - name: base
        data_type: double
        description: Its figure in that year.
      - name: source
        data_type: varchar
        description: >-
          `published`, or the trust's `own` counts.
      - name: basis
        data_type: varchar
        description: The rates by age that drive it, in words.
      - name: caveat
        data_type: varchar
        description: Why the base year may mislead, from `doubts`. Usually null.

  - name: hospital_practices
    description: |
      Your own scenarios of practice. One row for each rule in `practice.csv`.

      ```sql
      select * from hospital_practices limit 100;
      ```

      {{ doc("about_hospitals") }}
    config:
      materialized: view
    columns:
      - name: practice
        data_type: varchar
        description: The scenario's name, as in `hospital_forecast`.
      - name: measure
        data_type: varchar
        description: The measure, or type of activity, that the rule names.
      - name: yearly_change
        data_type: double
        description: The change each year on top of demography, as a fraction. Null for a total.
      - name: provider_code
        data_type: varchar
        description: The trust that it is for, after mergers. Null for all.
      - name: from_year
        data_type: integer
        description: Its first financial year, by its start. Null to follow the latest figures.
      - name: to_year
        data_type: integer
        description: Its last. Null to go on.
      - name: has_effect
        data_type: boolean
        description: False if it changes no figure, as when its years are all past.
      - name: change
        data_type: double
        description: >-
          A total change, reached evenly over its years and then held. Null for a yearly one.
      - name: relative_stay
        data_type: double
        description: The stay of the admissions that it adds or avoids, as a share of the mean.

  - name: hospital_forecast
    description: |
      Admissions and beds, as counts. One row for each variant, practice, open provider with a
      catchment, measure and year from its latest figures. Plan on the practice `central`, with its
      range. A type of activity is here if `practice.csv` names it.

      ```sql
      select year, value, interval_lower, interval_upper from hospital_forecast
      where variant = 'updated' and practice = 'central' and provider_code = 'DEMO0001'
          and measure = 'beds_needed';
      ```

      {{ doc("about_hospitals") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: practice
        data_type: varchar
        description: '{{ doc("practice") }}'
      - name: provider_code
        data_type: varchar
        description: '{{ doc("provider_code") }}'
      - name: measure
        data_type: varchar
        description: '{{ doc("hospital_measure") }}'
      - name: year
        data_type: integer
        description: '{{ doc("financial_year") }}'
      - name: value
        data_type: double
        description: >-
          The year's count. Beds needed are those occupied, over `bed_occupancy` or
          `maternity_occupancy`.
      - name: interval_lower
        data_type: double
        description: >-
          The lower end of the range from trusts' past errors, at `population_interval_level`. Null
          for a stay or a type of activity.
      - name: interval_upper
        data_type: double
        description: Its upper end.
      - name: is_extrapolated
        data_type: boolean
        description: '{{ doc("is_extrapolated") }}'
      - name: is_index
        data_type: boolean
        description: True for a type of activity that is not a count, as in `demand_forecast`.

  - name: hospital_accuracy
    description: |
      How forecasts from every past origin fared against what trusts then did. One row for each
      measure, method and horizon. Forecasts from or to a year of the pandemic are scored apart.

      ```sql
      select * from hospital_accuracy limit 100;
      ```

      {{ doc("about_hospitals") }}
    data_tests:
      - unique_key:
          name: hospital_accuracy_has_a_unique_key
          arguments:
            columns: [measure, method, horizon_years]
      - finite:
          name: hospital_accuracy_is_finite
          arguments:
            columns: [coverage, pandemic_coverage]
            minimum: 0
            maximum: 1
            may_be_null: true
    columns:
      - name: measure
        data_type: varchar
        description: '{{ doc("hospital_measure") }}'
      - name: method
        data_type: varchar
        description: >-
          `no_change` repeats the latest year. `central`, `unchanged` and `past_trend` are the practices.
      - name: horizon_years
        data_type: integer
        description: '{{ doc("horizon_years") }}'
      - name: mape
        data_type: double
        description: >-
          Mean absolute error, in per cent of what happened. Null where all were of the pandemic.
      - name: coverage
        data_type: double
        description: >-
          The share of ranges that held, each set from the errors known at its origin. Null where
          there were none.
      - name: forecasts
        data_type: bigint
        description: '{{ doc("forecasts") }}'
      - name: ranges
        data_type: bigint
        description: How many of those had a range.
      - name: no_change_mape
        data_type: double
        description: The error of `no_change` on the same forecasts.
      - name: pandemic_mape
        data_type: double
        description: As `mape`, for forecasts from or to a year of the pandemic.
      - name: pandemic_coverage
        data_type: double
        description: As `coverage`, for those.
      - name: pandemic_forecasts
        data_type: bigint
        description: As `forecasts`, for those.
      - name: pandemic_ranges
        data_type: bigint
        description: As `ranges`, for those.

  - name: hospital_record
    description: |
      The trend and the record behind today's forecasts, over all horizons and outside the pandemic.
      One row for each measure with a history, and practice.

      ```sql
      select * from hospital_record limit 100;
      ```

      {{ doc("about_hospitals") }}
    config:
      materialized: view
    columns:
      - name: measure
        data_type: varchar
        description: '{{ doc("hospital_measure") }}'
      - name: method
        data_type: varchar
        description: >-
          `central`, `unchanged` or `past_trend`.
      - name: yearly_trend
        data_type: double
        description: What England's trend adds in the first year, as a fraction.
      - name: mape
        data_type: double
        description: Mean absolute error, in per cent of what happened.
      - name: no_change_mape
        data_type: double
        description: The same for repeating the latest year.
      - name: coverage
        data_type: double
        description: The share of ranges that held out of sample. Null where none could be scored.
      - name: longest_horizon
        data_type: integer
        description: The most years ahead that three origins of the backtest reached.
      - name: source
        data_type: varchar
        description: >-
          `folder`, or `published history` where the folder has too little of its own.

  - name: bed_bridge
    description: |
      How a trust's general and acute beds get from those open today to those needed. One row for
      each variant, practice, provider, year and step. The steps sum to `beds_needed` in
      `hospital_forecast`.

      ```sql
      select * from bed_bridge
      where variant = 'updated' and practice = 'central' and provider_code = 'DEMO0001';
      ```

      {{ doc("about_hospitals") }}
    config:
      materialized: view
      meta:
        vars: [bed_occupancy]
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: practice
        data_type: varchar
        description: '{{ doc("practice") }}'
      - name: provider_code
        data_type: varchar
        description: '{{ doc("provider_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("financial_year") }}'
      - name: step
        data_type: varchar
        description: >-
          `open_today`; `occupancy`, to run at the planned level; `more_people`; `ageing`, which is
          the change in their mix of ages and sexes; `health`; and `practice`, which is the rest.
      - name: beds
        data_type: double
        description: The beds that the step adds, or takes off.
      - name: step_number
        data_type: integer
        description: The order of the steps, from 1.

  - name: area_hospital_forecast
    description: |
      Admissions and beds at the trusts of each ICB and NHS region, and of England. One row for each
      variant, practice, area, measure and year that all its trusts have. It counts by where a trust
      is based, not by where patients live; `area_hospitals` lists the trusts.

      ```sql
      select * from area_hospital_forecast
      where variant = 'updated' and practice = 'central' and area_code = 'E92000001';
      ```

      {{ doc("about_hospitals") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: practice
        data_type: varchar
        description: '{{ doc("practice") }}'
      - name: area_code
        data_type: varchar
        description: The ONS code of an ICB, an NHS region or England.
      - name: measure
        data_type: varchar
        description: '{{ doc("hospital_measure") }}'
      - name: year
        data_type: integer
        description: '{{ doc("financial_year") }}'
      - name: value
        data_type: double
        description: The sum of its trusts' rows in `hospital_forecast`.
      - name: interval_lower
        data_type: double
        description: The lower end of the range, from the past errors of such sums.
      - name: interval_upper
        data_type: double
        description: Its upper end.
      - name: trusts
        data_type: integer
        description: How many trusts are summed.
      - name: is_extrapolated
        data_type: boolean
        description: '{{ doc("is_extrapolated") }}'

  - name: area_hospital_history
    description: |
      The past figures of the same trusts. One row for each area, measure and financial year that
      all of them have.

      ```sql
      select * from area_hospital_history
      where area_code = 'E92000001';
      ```

      {{ doc("about_hospitals") }}
    columns:
      - name: area_code
        data_type: varchar
        description: The ONS code of an ICB, an NHS region or England.
      - name: measure
        data_type: varchar
        description: '{{ doc("hospital_measure") }}'
      - name: year
        data_type: integer
        description: '{{ doc("financial_year") }}'
      - name: value
        data_type: double
        description: The sum of its trusts' rows in `hospital_history`.
      - name: trusts
        data_type: integer
        description: How many trusts are summed.

  - name: area_hospitals
    description: |
      The trusts that an area's forecast sums, and those that it leaves out. One row for each area
      and provider with general and acute beds or a catchment.

      ```sql
      select * from area_hospitals
      where area_code = 'E92000001';
      ```

      {{ doc("about_hospitals") }}
    columns:
      - name: area_code
        data_type: varchar
        description: The ONS code of an ICB, an NHS region or England.
      - name: provider_code
        data_type: varchar
        description: '{{ doc("provider_code") }}'
      - name: provider_name
        data_type: varchar
        description: Its name, or else its code.
      - name: why_left_out
        data_type: varchar
        description: >-
          `no catchment`, `no figures` or `closed`. Null for a trust that is summed.
      - name: beds_occupied
        data_type: double
        description: Its latest general and acute beds occupied. Null if it has none.

  - name: hospital_accuracy_by_size
    description: |
      The backtest by size of place, outside the pandemic. One row for each measure, method, size
      and horizon.

      ```sql
      select * from hospital_accuracy_by_size limit 100;
      ```

      {{ doc("about_hospitals") }}
    columns:
      - name: measure
        data_type: varchar
        description: '{{ doc("hospital_measure") }}'
      - name: method
        data_type: varchar
        description: As in `hospital_accuracy`.
      - name: size
        data_type: varchar
        description: >-
          `small_trust`, `middle_trust` or `large_trust`, in thirds at each origin; or the trusts of
          an `icb`, `nhs_region` or `country` together.
      - name: horizon_years
        data_type: integer
        description: '{{ doc("horizon_years") }}'
      - name: mape
        data_type: double
        description: Mean absolute error, in per cent of what happened.
      - name: no_change_mape
        data_type: double
        description: The error of `no_change` on the same forecasts.
      - name: coverage
        data_type: double
        description: The share of ranges that held, each set from the errors known at its origin.
      - name: forecasts
        data_type: bigint
        description: '{{ doc("forecasts") }}'
      - name: ranges
        data_type: bigint
        description: How many of those had a range.
