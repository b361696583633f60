models:
  - name: catchment_shares
    description: |
      The weight of each district in each provider's catchment. One row for each provider and
      district, and under `district_share` for each sex and age if the activity has them.

      ```sql
      select * from catchment_shares
      where provider_code = 'DEMO0001';
      ```

      {{ doc("about_catchments") }}
    data_tests:
      - finite:
          name: catchment_shares_is_finite
          arguments:
            columns: [share]
            minimum: 0
            maximum: 1
    columns:
      - name: provider_code
        data_type: varchar
        description: '{{ doc("provider_code") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: sex
        data_type: varchar
        description: >-
          `female` or `male`, or null where the share applies to both.
      - name: age
        data_type: integer
        description: Age in whole years to 100+, or null where the share applies to all ages.
      - name: share
        data_type: double
        description: >-
          From 0 to 1. Sums to one for each provider under `provider_share`, and for each district
          under `district_share`.
      - name: method
        data_type: varchar
        description: The var `catchment_method` that it was built with.

  - name: catchment_population
    description: |
      Not a head count, by default: a weighted mean of the districts that each hospital draws on,
      which gives growth factors. One row for each variant, provider, sex, age and year. For the
      people served, use `hospital_catchments`, or build with `catchment_method: district_share`.

      ```sql
      select * from catchment_population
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

  - name: catchment_births
    description: |
      Projected births in each catchment, by women's shares at the mother's age. One row for each
      variant, provider, mother's age and year. Under `provider_share` it is not a head count.

      ```sql
      select * from catchment_births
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
      - name: mother_age
        data_type: integer
        description: '{{ doc("mother_age") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: births
        data_type: double
        description: '{{ doc("births") }}'

  - name: providers
    description: |
      Hospitals and trusts. One row for each that is listed or has activity.

      ```sql
      select * from providers limit 100;
      ```

      {{ doc("about_catchments") }}
    data_tests:
      - unique_key:
          name: providers_has_a_unique_key
          arguments:
            columns: [provider_code]
    columns:
      - name: provider_code
        data_type: varchar
        description: The provider's code, as the other tables have it.
      - name: provider_name
        data_type: varchar
        description: Its name, or its code if no list has it.
      - name: icb_code
        data_type: varchar
        description: >-
          Its ICB's ONS code, as in `areas`. Without the lookup from ICB to NHS region, the NHS's
          code. Null if its list names an ICB that has since been divided, or that no lookup has.
      - name: closed_on
        data_type: date
        description: The day that it closed. Null if it is open.
      - name: has_activity
        data_type: boolean
        description: True if the activity file has it, or a trust that it succeeded.
