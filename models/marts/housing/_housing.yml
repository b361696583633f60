models:
  - name: district_households
    description: |
      Projected households in England's districts. One row for each variant, district, band of the
      head's age and year. Changes are surer than levels. Empty without `housing/`.

      ```sql
      select * from district_households
      where variant = 'updated' and area_code = 'E06900001';
      ```

      {{ doc("about_housing") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: age_band
        data_type: varchar
        description: The age of the household's reference person, such as `25-34` or `85+`.
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: households
        data_type: double
        description: Households, unrounded.

  - name: housing_effect
    description: |
      What homes do to `updated`. One row for `housing_led` or a plan, each district that it
      changes, and each year from the latest estimates. Figures are running totals.

      ```sql
      select * from housing_effect where variant = 'new_town';
      ```

      {{ doc("about_housing") }}
    data_tests:
      - unique_key:
          name: housing_effect_has_a_unique_key
          arguments:
            columns: [variant, area_code, year]
      - finite:
          name: housing_effect_is_finite
          arguments:
            columns: [dwellings, extra_households, extra_people]
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: dwellings
        data_type: double
        description: The stock of homes at 31 March.
      - name: extra_dwellings
        data_type: double
        description: Homes beyond recent building carried on. Zero under `housing_led`.
      - name: extra_households
        data_type: double
        description: Households beyond those of `updated`.
      - name: extra_people
        data_type: double
        description: People beyond those of `updated`.
