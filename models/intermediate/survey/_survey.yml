models:
  - name: int_survey__totals
    description: >-
      The counts that are weighted to, in people. One row for each population, year, sex and age; a
      year with no counts has one null row.
    config:
      meta:
        vars: [survey_entry_age, survey_first_entry_year, survey_last_entry_year, survey_start_year]

  - name: int_survey__members
    description: >-
      The weighting group of each respondent. One row for each population, year and respondent in
      it.
    config:
      meta:
        vars: [survey_entry_age]

  - name: int_survey__checks
    description: >-
      Stops the build, with the reason, if the survey, counts, ethnic labels and caps do not fit
      together. Has no rows.
    config:
      meta:
        vars: [survey_entry_age]

  - name: int_survey__counts
    description: >-
      The counts by ethnic group at the survey's ages, in people. One row for each population, year,
      age or band, sex and group.

  - name: int_survey__groups
    description: >-
      Each group's old weight and target, in people. One row for each population, year, age or band,
      sex and group.

  - name: int_survey__weights
    description: New weights, in people. One row for each population, year and respondent in it.
    config:
      materialized: view

  - name: int_survey__national_counts
    description: >-
      Counts for a survey that has none of its own: the estimates, then the principal projections,
      summed over nations. One row for each year, sex and age.
