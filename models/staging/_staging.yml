models:
  - name: stg_district_overlaps
    description: >-
      Where each changed district lies among those of the boundary year. One row for each pair that
      overlaps; counts can be recoded only where `is_within`.

  - name: stg_geography
    description: >-
      The lookups on the boundary year's districts. One row for each district, parent and file.
    config:
      materialized: view

  - name: stg_npp
    description: >-
      National population to age 100+, and births by the mothers' ages that districts have. One row
      for each country, edition, variant, measure, sex, age and year.

  - name: stg_snpp
    description: >-
      People and births on the boundary year's districts. One row for each variant, measure,
      district, sex, age and year.
    config:
      materialized: view

  - name: stg_estimates
    description: >-
      Each file's estimates on the boundary year's districts, in people. One row for each file,
      district, sex, age and year.
    config:
      materialized: view

  - name: stg_mye
    description: >-
      The mid-year estimates on the boundary year's districts, in people. One row for each area,
      sex, age and year.
    config:
      materialized: view

  - name: stg_abpe
    description: >-
      The admin-based estimates on the boundary year's districts, in people. One row for each area,
      sex, age and year.

  - name: stg_respondents
    description: The columns that weighting needs. One row for each respondent.
    config:
      materialized: view

  - name: stg_ethnic_counts
    description: >-
      Ethnic counts in the survey's groups, in people. One row for each year (null if undated), age,
      sex and group.
    config:
      materialized: view

  - name: stg_births
    description: Annual births on the boundary year's districts. One row for each district and date.
    config:
      materialized: view

  - name: stg_patients
    description: >-
      Patients aged 0 on the boundary year's districts. One row for each district and date with a
      count above zero.
    config:
      materialized: view

  - name: stg_outlines
    description: >-
      The latest boundaries of the boundary year's districts, as the JSON coordinates of a
      MultiPolygon. One row for each district, or for each part of a merged one.
    config:
      materialized: view

  - name: stg_icbs
    description: The latest lookup's NHS codes and region. One row for each ICB.
    config:
      materialized: view

  - name: stg_my_areas
    description: >-
      The user's own areas on the boundary year's districts. One row for each area and district.
    config:
      materialized: view
