models:
  - name: life_expectancy
    description: |
      Period life expectancy, as published or else derived from the national projection's mortality.
      One row for each edition, life table, sex, age and year from the edition's base year, or for a
      derived edition the year after.

      ```sql
      select * from life_expectancy limit 100;
      ```

      {{ doc("about_demand") }}
    data_tests:
      - unique_key:
          name: life_expectancy_has_a_unique_key
          arguments:
            columns: [base_year, life_table_variant, sex, age, year]
      - finite:
          name: life_expectancy_is_finite
          arguments:
            columns: [ex, ex_change]
    columns:
      - name: base_year
        data_type: integer
        description: >-
          The edition: the year that its projection starts from.
      - name: life_table_variant
        data_type: varchar
        description: '{{ doc("life_table_variant") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age
        data_type: integer
        description: Exact age in years.
      - name: year
        data_type: integer
        description: The calendar year.
      - name: ex
        data_type: double
        description: Years of life remaining.
      - name: ex_change
        data_type: double
        description: Years gained since the edition's first year.
      - name: source
        data_type: varchar
        description: >-
          `ons`, `life_expectancy_file`, `npp_mortality`, or `principal_plus_difference` for a table
          that is the principal's plus the difference that its own mortality makes.

  - name: health_status_parameters
    description: |
      The split normal distribution of h, the disability-free years gained at 65 for each year of
      life gained. One row for each life table, sex and year after the base year. Null in a year
      whose life expectancy at 65 equals the base year's. Filled whenever that method's files are
      there, even if `metalog` is the one used.

      ```sql
      select * from health_status_parameters limit 100;
      ```

      {{ doc("about_demand") }}
    data_tests:
      - unique_key:
          name: health_status_parameters_has_a_unique_key
          arguments:
            columns: [life_table_variant, sex, year]
      - finite:
          name: health_status_parameters_is_finite
          arguments:
            columns: [mode, sd, skew, sd_left, sd_right]
            may_be_null: true
    columns:
      - name: life_table_variant
        data_type: varchar
        description: '{{ doc("life_table_variant") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: mode
        data_type: double
        description: The likeliest h.
      - name: sd
        data_type: double
        description: >-
          The spread of h in the published form: sd_left times the square root of 1 + skew.
      - name: skew
        data_type: double
        description: From -1 to 1. Positive where the right side is the wider.
      - name: sd_left
        data_type: double
        description: The standard deviation of h below its mode.
      - name: sd_right
        data_type: double
        description: The standard deviation of h above its mode.
      - name: life_table_base_year
        data_type: integer
        description: The edition of `life_expectancy` that was used.

  - name: health_status_age
    description: |
      The age whose use of care in the start year a person is expected to have. One row for each
      life table, sex, adjusted age (55 to 100 by default) and year.

      ```sql
      select * from health_status_age limit 100;
      ```

      {{ doc("about_demand") }}
    data_tests:
      - unique_key:
          name: health_status_age_has_a_unique_key
          arguments:
            columns: [life_table_variant, sex, age, year]
      - finite:
          name: health_status_age_is_finite
          arguments:
            columns: [p05, p50, p95]
      - in_order:
          name: health_status_age_is_in_order
          arguments:
            columns: [p05, p50, p95]
    columns:
      - name: life_table_variant
        data_type: varchar
        description: '{{ doc("life_table_variant") }}'
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age
        data_type: integer
        description: '{{ doc("age") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: p05
        data_type: double
        description: The 5th percentile in years, always the younger age.
      - name: p50
        data_type: double
        description: The median in years.
      - name: p95
        data_type: double
        description: The 95th percentile in years.
      - name: method
        data_type: varchar
        description: >-
          `metalog` or `split_normal`.
      - name: start_year
        data_type: integer
        description: The last year with no shift.
      - name: life_table_base_year
        data_type: integer
        description: The edition of `life_expectancy` that was used.

  - name: activity_rates
    description: |
      Activity for each person a year, as given or graduated from counts. One row for each activity
      type, provider, sex and age to 100. A provider's rates are for each person of its
      `catchment_population` in the baseline, so under `provider_share` they cannot be compared with
      another's.

      ```sql
      select * from activity_rates limit 100;
      ```

      {{ doc("about_demand") }}
    data_tests:
      - finite:
          name: activity_rates_is_finite
          arguments:
            columns: [rate]
            minimum: 0
    columns:
      - name: activity_type
        data_type: varchar
        description: '{{ doc("activity_type") }}'
      - name: provider_code
        data_type: varchar
        description: >-
          The provider whose own counts these are. Null for the rates that serve all others.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: age
        data_type: integer
        description: '{{ doc("age") }}'
      - name: rate
        data_type: double
        description: Activity for each person a year.
      - name: first_age
        data_type: integer
        description: The youngest age that the type covers. Below it the rate is 0.
      - name: counts_year
        data_type: integer
        description: The year of the counts. Null for rates that were given.
      - name: population_source
        data_type: varchar
        description: >-
          What the counts were divided by: `estimates`, `baseline`, `npp` or `catchment`. Null for
          rates that were given.

  - name: demand_forecast
    description: |
      Catchment population times activity rates. One row for each variant, provider, activity type
      and year. Where `is_index`, only its growth means anything. Empty without counts or rates.

      ```sql
      select * from demand_forecast
      where variant = 'updated' and provider_code = 'DEMO0001';
      ```

      {{ doc("about_demand") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: provider_code
        data_type: varchar
        description: '{{ doc("provider_code") }}'
      - name: activity_type
        data_type: varchar
        description: '{{ doc("activity_type") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: unadjusted
        data_type: double
        description: '{{ doc("unadjusted") }}'
      - name: adjusted
        data_type: double
        description: '{{ doc("adjusted") }}'
      - name: adjusted_low
        data_type: double
        description: '{{ doc("adjusted_low") }}'
      - name: adjusted_high
        data_type: double
        description: '{{ doc("adjusted_high") }}'
      - name: is_index
        data_type: boolean
        description: '{{ doc("is_index") }}'

  - name: demand_growth
    description: |
      Why demand differs from that of the start year. One row for each variant, provider, activity
      type and year. The four parts sum to `adjusted` in `demand_forecast`, and are in its units.

      ```sql
      select * from demand_growth
      where variant = 'updated' and provider_code = 'DEMO0001';
      ```

      {{ doc("about_demand") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: provider_code
        data_type: varchar
        description: '{{ doc("provider_code") }}'
      - name: activity_type
        data_type: varchar
        description: '{{ doc("activity_type") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: base
        data_type: double
        description: Demand in the start year.
      - name: from_size
        data_type: double
        description: What the catchment's growth would add with its mix of ages and sexes fixed.
      - name: from_age_structure
        data_type: double
        description: The rest of the unadjusted change.
      - name: from_health
        data_type: double
        description: Adjusted less unadjusted demand.
      - name: start_year
        data_type: integer
        description: The start year, or the variant's first year if that is later.
      - name: is_index
        data_type: boolean
        description: '{{ doc("is_index") }}'

  - name: district_demand
    description: |
      The activity of a district's residents, wherever they are treated, at national rates. One row
      for each variant, English district, activity type and year. Types that only providers have
      counted are left out.

      ```sql
      select * from district_demand
      where variant = 'updated' and area_code = 'E06900001';
      ```

      {{ doc("about_demand") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: activity_type
        data_type: varchar
        description: '{{ doc("activity_type") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: unadjusted
        data_type: double
        description: '{{ doc("unadjusted") }}'
      - name: adjusted
        data_type: double
        description: '{{ doc("adjusted") }}'
      - name: adjusted_low
        data_type: double
        description: '{{ doc("adjusted_low") }}'
      - name: adjusted_high
        data_type: double
        description: '{{ doc("adjusted_high") }}'

  - name: area_demand
    description: |
      `district_demand`, summed by `area_members`. One row for each variant, wholly English area,
      activity type and year.

      ```sql
      select * from area_demand
      where variant = 'updated' and area_code = 'E92000001';
      ```

      {{ doc("about_demand") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: area_code
        data_type: varchar
        description: The area, as in `areas`.
      - name: activity_type
        data_type: varchar
        description: '{{ doc("activity_type") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: unadjusted
        data_type: double
        description: '{{ doc("unadjusted") }}'
      - name: adjusted
        data_type: double
        description: '{{ doc("adjusted") }}'
      - name: adjusted_low
        data_type: double
        description: '{{ doc("adjusted_low") }}'
      - name: adjusted_high
        data_type: double
        description: '{{ doc("adjusted_high") }}'
