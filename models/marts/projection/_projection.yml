models:
  - name: district_population
    description: |
      Projected people by single age to 100+. One row for each variant, district, sex, age and year.
      Ages from 90 and derived variants assume that every district follows the national pattern.

      ```sql
      select age, sum(population) as people from district_population
      where variant = 'updated' and area_code = 'E06900001' and year = 2035
      group by age order by age;
      ```

      {{ doc("about_projection") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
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

  - name: district_births
    description: |
      Projected births. One row for each variant, district, mother's age and year. Published
      variants need the subnational births files.

      ```sql
      select * from district_births
      where variant = 'updated' and area_code = 'E06900001';
      ```

      {{ doc("about_projection") }}
    config:
      materialized: view
    columns:
      - name: variant
        data_type: varchar
        description: '{{ doc("variant") }}'
      - name: area_code
        data_type: varchar
        description: '{{ doc("area_code") }}'
      - name: mother_age
        data_type: integer
        description: '{{ doc("mother_age") }}'
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: births
        data_type: double
        description: '{{ doc("births") }}'
