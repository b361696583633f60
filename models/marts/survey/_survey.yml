models:
  - name: starting_population
    description: |
      Every respondent, reweighted to the start year's counts. One row for each respondent. The
      survey's other columns follow these, so there is no contract.

      ```sql
      select * from starting_population limit 100;
      ```

      {{ doc("about_survey") }}
    config:
      contract:
        enforced: false
    data_tests:
      - unique_key:
          name: starting_population_has_a_unique_key
          arguments:
            columns: [person_id]
      - finite:
          name: starting_population_is_finite
          arguments:
            columns: [weight, original_weight]
            minimum: 0
    columns:
      - name: person_id
        description: '{{ doc("person_id") }}'
      - name: age
        description: Age in whole years, or the lowest age of the respondent's band.
      - name: sex
        description: '{{ doc("sex") }}'
      - name: ethnicity
        description: '{{ doc("ethnicity") }}'
      - name: weight
        description: '{{ doc("weight") }}'
      - name: original_weight
        description: The weight that the survey gave.

  - name: replenishing_population
    description: |
      Copies of the respondents of entry age, weighted to each year's count. One row for each such
      respondent and year. The survey's other columns follow these, capped by `entrant_caps.csv`, so
      there is no contract.

      ```sql
      select * from replenishing_population limit 100;
      ```

      {{ doc("about_survey") }}
    config:
      contract:
        enforced: false
    data_tests:
      - unique_key:
          name: replenishing_population_has_a_unique_key
          arguments:
            columns: [entrant_id]
      - finite:
          name: replenishing_population_is_finite
          arguments:
            columns: [weight]
            minimum: 0
    columns:
      - name: entrant_id
        description: The year and person_id, joined by a hyphen.
      - name: person_id
        description: '{{ doc("person_id") }}'
      - name: year
        description: The year of entry.
      - name: age
        description: The entry age in whole years.
      - name: sex
        description: '{{ doc("sex") }}'
      - name: ethnicity
        description: '{{ doc("ethnicity") }}'
      - name: weight
        description: '{{ doc("weight") }}'

  - name: weight_diagnostics
    description: |
      How well each weighting group is filled. One row for each population, year, age, sex and
      ethnic group.

      ```sql
      select * from weight_diagnostics limit 100;
      ```

      {{ doc("about_survey") }}
    config:
      meta:
        vars: [survey_thin_group]
    data_tests:
      - unique_key:
          name: weight_diagnostics_has_a_unique_key
          arguments:
            columns: [population, year, age, sex, ethnicity]
      - finite:
          name: weight_diagnostics_is_finite
          arguments:
            columns: [population_count, target, achieved]
            minimum: 0
    columns:
      - name: population
        data_type: varchar
        description: >-
          `starting` or `replenishing`.
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: age
        data_type: integer
        description: The lowest age of the group, in whole years.
      - name: sex
        data_type: varchar
        description: '{{ doc("sex") }}'
      - name: ethnicity
        data_type: varchar
        description: The survey's group, `unknown`, or `all` where there are no ethnic counts.
      - name: respondents
        data_type: bigint
        description: Respondents in the group, including those with no weight.
      - name: population_count
        data_type: double
        description: The people that the counts give the group.
      - name: target
        data_type: double
        description: That count, after allowing for unknown ethnicity and for empty groups.
      - name: achieved
        data_type: double
        description: The sum of the group's new weights, in people.
      - name: design_effect
        data_type: double
        description: Kish's design effect, 1 for equal weights. Null for a group with no weight.
      - name: status
        data_type: varchar
        description: >-
          `ok`, or any of `empty`, `thin`, `redistributed` (it took on an empty group's count) and
          `borrowed` (ethnic shares of another year), comma-separated.
