models:
  - name: raw_inventory
    description: >-
      What the data folder holds, with a digest of the files. One row for each kind of input.

  - name: raw_geography
    description: >-
      ONS's lookups. One row for each file, district and parent area. Reads `geography/`: ONS's
      district lookups. From ONS.

  - name: raw_npp
    description: >-
      The national projections in ONS's units: people, fertility per 1,000 and mortality per
      100,000. One row for each nation, edition, variant, measure, sex, age and year; age -1 is
      birth. Reads `npp/`: ONS's national projections (en_ppp_opendata2018.xls and the like). From
      ONS.

  - name: raw_snpp
    description: >-
      The subnational projections, in people or births. One row for each variant, component,
      district, sex, age and year. Reads `snpp/`: ONS's subnational projections for England. From
      ONS.

  - name: raw_activity
    description: >-
      Hospital activity. One row for each provider, area, and sex and age band where given. Reads
      `catchments/`: activity.csv or OHID's catchments. From the Office for Health Improvement and
      Disparities, or you.
    config:
      meta:
        vars: [suppressed_count]

  - name: raw_life_tables
    description: >-
      Period life expectancy in years. One row for each edition, life table, sex, age and year.
      Reads `life_tables/`: ONS's life expectancy workbooks (engppp18ex.xls). From ONS.

  - name: raw_health_series
    description: >-
      Life expectancy and disability-free life expectancy at 65, in years. One row for each measure,
      sex and period. Reads `health/`: longrun_ts_dfle_65.csv; longrun_ts_le_65.csv. From ONS.

  - name: raw_activity_rates
    description: >-
      Activity for each person a year. One row for each activity type, sex and age. Reads `health/`:
      activity_rates.csv. From The Strategy Unit, or you.

  - name: raw_activity_counts
    description: >-
      Counts of activity in a year. One row for each activity type, provider (null for England),
      year, sex and age band. Reads `health/`: activity_counts.csv; HES_..._AGE_GROUPS.csv. From NHS
      England, or you.
    config:
      meta:
        vars: [suppressed_count]

  - name: raw_metalog
    description: >-
      The experts' view of health at 65, as metalog coefficients. One row for each sex and year.
      Reads `health/`: hsa_metalog_parameters.json. From The Strategy Unit.

  - name: raw_mye
    description: >-
      Table MYEB2, in people. One row for each area, sex, age and year. Reads `mye/`: ONS's table
      MYEB2. From ONS.
    config:
      meta:
        vars: [boundary_year]

  - name: raw_abpe
    description: >-
      The admin-based estimates, in people. One row for each component, area, sex, age and year.
      Reads `abpe/`: the admin-based population estimates. From ONS.

  - name: raw_confidence
    description: >-
      Users' confidence in international flows. One row for each rule. Reads `mye/`: confidence.csv.
      From you.

  - name: raw_base_population
    description: >-
      The people that the `simple` scenario starts from. One row for each sex and age. Reads
      `cohort/`: the base population. From ONS.

  - name: raw_mortality
    description: >-
      Observed probabilities of death. One row for each sex, age and year. Reads `cohort/`:
      mortality by sex. From ONS.

  - name: raw_crude_rates
    description: >-
      Births and net migrants for each person. One row for each measure and year. Reads `cohort/`:
      the birth rates; the net migration rates. From the United Nations, or you.

  - name: raw_scenarios
    description: >-
      Users' scales on the principal projection's assumptions. One row for each scenario. Reads
      `cohort/`: scenarios.csv. From you.

  - name: raw_local_scenarios
    description: >-
      Users' changes to places' births, deaths and migration. One row for each line. Reads
      `cohort/`: local_scenarios.csv. From you.

  - name: raw_components
    description: >-
      Table MYE3, in people. One row for each file, district, year and component of change. Reads
      `estimates/`: their table MYE3. From ONS.

  - name: raw_respondents
    description: >-
      The survey, with its own columns prefixed `survey.`. One row for each respondent. Reads
      `survey/`: respondents.csv. From you.

  - name: raw_survey_counts
    description: >-
      Counts of people. One row for each year, age, sex and ethnic group; totals have a null group.
      Reads `survey/`: age_sex_counts.csv. From ONS, or you.

  - name: raw_ethnic_groups
    description: >-
      The survey's group for each group of the counts. One row for each group of the counts. Reads
      `survey/`: ethnic_groups.csv. From you.

  - name: raw_entrant_caps
    description: >-
      The greatest value that an entrant may have. One row for each capped column. Reads `survey/`:
      entrant_caps.csv. From you.

  - name: raw_births
    description: >-
      Official annual births. One row for each English district and date. Reads `births/`:
      births_lad.csv. From the Greater London Authority.

  - name: raw_patients
    description: >-
      Patients aged 0 registered with GPs. One row for each English district and date. Reads
      `births/`: gp_sya_lad.csv or .rds. From the Greater London Authority.

  - name: raw_life_expectancy
    description: >-
      The New Hospital Programme's period life expectancy in years. One row for each sex, age and
      year. Reads `life_tables/`: life_expectancy.csv. From The Strategy Unit.

  - name: raw_estimates
    description: >-
      The mid-year estimates, in people. One row for each file, district, sex, age and year. Reads
      `estimates/`: ONS's mid-year estimates. From ONS.
    config:
      meta:
        vars: [boundary_year]

  - name: raw_lsoas
    description: >-
      The district, ICB and best-fitting ward of each LSOA. One row for each LSOA and year of
      lookup. Reads `geography/`: the lookups from LSOA to district, ICB and ward. From ONS.

  - name: raw_msoas
    description: >-
      The district of each MSOA. One row for each MSOA and year of lookup. Reads `geography/`: the
      lookup from MSOA to district. From ONS.

  - name: raw_lsoa_populations
    description: >-
      People in each LSOA. One row for each. Reads `geography/`: LSOA populations. From ONS.

  - name: raw_icbs
    description: >-
      Each ICB's NHS code and NHS region. One row for each ICB and year of lookup. Reads
      `geography/`: the lookup from ICB to NHS region. From ONS.

  - name: raw_my_areas
    description: >-
      The user's own areas. One row for each area and district. Reads `geography/`: my_areas.csv.
      From you.

  - name: raw_outlines
    description: >-
      District boundaries, as JSON. One row for each district and file. Reads `geography/`: district
      boundaries (.geojson). From ONS.

  - name: raw_providers
    description: >-
      Providers' names, ICBs and closing dates. One row for each provider and list. Reads
      `catchments/`: etr.csv or providers.csv. From NHS England, or you.

  - name: raw_successors
    description: >-
      Organisations and those that succeeded them. One row for each line of the lists; `is_users`
      unless it is NHS England's. Reads `catchments/`: succ.csv or a list of mergers. From NHS
      England, or you.

  - name: raw_beds
    description: >-
      Mean daily beds open overnight, and occupied. One row for each provider (null for England),
      financial year, quarter and sector. Reads `hospitals/`: NHS England's overnight beds. From NHS
      England.

  - name: raw_admissions
    description: >-
      Admitted patient care. One row for each provider (null for England), financial year, measure
      and age band (null for a total). Reads `hospitals/`: its admissions by provider
      (hosp-epis-stat-admi-...prov...). From NHS England.
    config:
      meta:
        vars: [suppressed_count]

  - name: raw_practice
    description: >-
      Users' yearly changes in practice, as fractions. One row for each rule. Reads `hospitals/`:
      practice.csv. From you.

  - name: raw_households
    description: >-
      ONS's projected households. One row for each district, band of the head's age, and the
      projection's first and last year. Reads `housing/`: ONS's household projections. From ONS.

  - name: raw_rolls
    description: >-
      Pupils on roll. One row for each area, school year and year group. Reads `schools/`: pupils on
      roll by year group. From the Department for Education, or you.

  - name: raw_dwellings
    description: >-
      Dwellings at 31 March, from one series. One row for each district and year. Reads `housing/`:
      dwellings (live table 125, or dwellings.csv). From the housing ministry or the Valuation
      Office Agency.

  - name: raw_planned_homes
    description: >-
      The net homes that users plan. One row for each site and period. Reads `housing/`:
      planned_homes.csv or a trajectory. From you.

  - name: raw_small_areas
    description: >-
      Estimates for LSOAs, MSOAs and wards, as a list by age to 90+: of females and then males, or
      of both together. One row for each area and year. Reads `small_areas/`: estimates for LSOAs,
      MSOAs or wards. From ONS.
