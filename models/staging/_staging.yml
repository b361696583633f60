models:
  - name: stg_district_overlaps
    description: >-
      Where each changed district lies among those of the boundary year. One row for each pair that
      overlaps; counts can be recoded only where `is_within`.
    config:
      meta:
        vars: [boundary_year]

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
    description: The survey, with its own columns prefixed `survey.`. One row for each respondent.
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

  - name: stg_scenarios
    description: Users' scenarios. One row for each.
    config:
      materialized: view

  - name: stg_local_scenarios
    description: Users' local scenarios. One row for each line of the file.
    config:
      materialized: view

  - name: stg_components
    description: >-
      Table MYE3 on the boundary year's districts. One row for each file, district, year and
      component of change.

  - name: stg_entrant_caps
    description: The greatest value that an entrant may have. One row for each capped column.
    config:
      materialized: view

  - name: stg_survey_counts
    description: >-
      Counts of people. One row for each year, age, sex and ethnic group; totals have a null group.
    config:
      materialized: view

  - name: stg_lsoas
    description: >-
      The district and ICB of each LSOA, as its lookup has them. One row for each LSOA and year of
      lookup.
    config:
      materialized: view

  - name: stg_lsoa_populations
    description: People in each LSOA. One row for each.
    config:
      materialized: view

  - name: stg_metalog
    description: The experts' metalog coefficients. One row for each sex and year.
    config:
      materialized: view

  - name: stg_activity_counts
    description: >-
      Counts of activity. One row for each type, provider (null for England), year, sex and band.
    config:
      materialized: view

  - name: stg_health_series
    description: Years of life at 65. One row for each measure, sex and period.
    config:
      materialized: view

  - name: stg_activity_rates
    description: Activity for each person a year. One row for each type, sex and age.
    config:
      materialized: view

  - name: stg_confidence
    description: Users' confidence in international flows. One row for each rule.
    config:
      materialized: view

  - name: stg_successors
    description: Organisations and their successors. One row for each line of the lists.
    config:
      materialized: view

  - name: stg_activity
    description: >-
      Hospital activity, by the codes that its file gives. One row for each provider, area, sex and
      band.
    config:
      materialized: view

  - name: stg_providers
    description: Providers' names, ICBs and closing dates. One row for each provider and list.
    config:
      materialized: view

  - name: stg_mortality
    description: Observed probabilities of death. One row for each sex, age and year.
    config:
      materialized: view

  - name: stg_base_population
    description: The people that `simple` starts from. One row for each sex and age.
    config:
      materialized: view

  - name: stg_crude_rates
    description: Births and net migrants for each person. One row for each measure and year.
    config:
      materialized: view

  - name: stg_npp_sheets
    description: >-
      Every sheet of the national projections, at ONS's own ages and in its units. One row for each
      nation, edition, variant, measure, sex, age and year.
    config:
      materialized: view

  - name: stg_life_tables
    description: >-
      Published period life expectancy, in years. One row for each edition, life table, sex, age and
      year.
    config:
      materialized: view
      meta:
        vars: [health_life_expectancy_base_year]

  - name: stg_snpp_districts
    description: >-
      The subnational files' districts before recoding. One row for each variant, component and
      district.
    config:
      materialized: view

  - name: stg_estimates_districts
    description: The estimates' districts before recoding. One row for each file, district and year.
    config:
      materialized: view

  - name: stg_migration_districts
    description: >-
      The districts of mye/ and abpe/ before recoding. One row for each input and district.
    config:
      materialized: view

  - name: stg_my_areas_districts
    description: The members of the user's areas before recoding. One row for each area and member.
    config:
      materialized: view

  - name: stg_patient_dates
    description: The dates of the patient counts, failed extracts included. One row for each.
    config:
      materialized: view

  - name: stg_life_expectancy
    description: The New Hospital Programme's life expectancy. One row for each sex, age and year.
    config:
      materialized: view

  - name: stg_beds
    description: >-
      Mean daily beds, open and occupied. One row for each provider (null for England), financial
      year, quarter and sector.
    config:
      materialized: view

  - name: stg_rolls
    description: >-
      Pupils on roll, under today's code where only the code has changed. One row for each area,
      school year and year group.
    config:
      materialized: view

  - name: stg_admissions
    description: >-
      Admitted patient care. One row for each provider (null for England), financial year, measure
      and age band (null for a total).
    config:
      materialized: view

  - name: stg_practice
    description: Users' yearly changes in practice, as fractions. One row for each rule.
    config:
      materialized: view

  - name: stg_msoas
    description: The district of each MSOA, in its latest lookup. One row for each.
    config:
      materialized: view

  - name: stg_households
    description: >-
      ONS's households on the boundary year's districts. One row for each district, band of the
      head's age, and first or last year.
    config:
      materialized: view

  - name: stg_dwellings
    description: Dwellings on the boundary year's districts. One row for each district and year.

  - name: stg_planned_homes
    description: >-
      Users' plans on the boundary year's districts. One row for each site and period. A site whose
      `unknown_code` is in no lookup counts for the district that its file gives.
    config:
      materialized: view

  - name: stg_small_areas
    description: >-
      Small areas' estimates, as lists by age. One row for each area and year, on the latest
      boundaries that its district has for that year.
    config:
      materialized: view
