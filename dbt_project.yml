name: ukdemog
version: "0.1.0"
profile: ukdemog
require-dbt-version: ">=1.11.0"

model-paths: [models, python_models]

flags:
  send_anonymous_usage_stats: false
  # So that `--select +TABLE` leaves out tests that also need tables downstream of it.
  indirect_selection: buildable

vars:
  # The input folder. Without one, the fictional demo is built.
  data_dir: null
  # Every input is recoded to this year's districts.
  boundary_year: 2023

  # Warn where districts differ from the national projection by more than this fraction.
  national_sum_tolerance: 0.001
  # provider_share: a weighted mean of districts, for growth factors.
  # district_share: each district divided among providers, for head counts.
  catchment_method: provider_share
  # The smallest share of a provider's activity that provider_share keeps.
  catchment_threshold: 0.05

  # The edition of the life tables that is used, and the year that has no adjustment.
  health_base_year: 2018
  # The disability-free share of life at 65 in the base year. It is the men's figure.
  health_base_share: 0.526
  # Experts' view of that share in the target year: shift + Gamma(shape, rate).
  health_target_year: 2035
  health_gamma_shift: 0.44
  health_gamma_shape: 2.36
  health_gamma_rate: 50.6
  # The share's path from base year to target year: linear or logarithmic.
  health_path: linear
  # The ages that are adjusted.
  health_min_age: 55
  health_max_age: 100

  # exact: the likeliest flows. stepwise: the GLA's search, to reproduce its figures.
  flow_method: exact
  # A stepwise step is the remaining gap divided by this.
  flow_jump_scale: 10
  # The least Poisson mean, so that a flow of zero can grow.
  flow_floor: 0.5
  # Trust in international flows relative to domestic ones. mye/confidence.csv overrides these.
  upc_confidence_in: 0.8
  upc_confidence_out: 0.3
  abpe_confidence_in: 3
  abpe_confidence_out: 0.3

  # The simple scenario's years. The mortality forecast ends in the same year.
  simple_base_year: 1991
  simple_last_year: 2100
  # Its net migration is spread evenly from age 0 to this age.
  simple_oldest_migrant_age: 70
  simple_share_of_boys: 0.5
  # The sex ratio at birth in ONS's and users' scenarios.
  boys_per_100_girls: 105
  # Old-age dependency is people from old_age up, for each from working_age to below old_age.
  working_age: 16
  old_age: 65

  # The year whose counts the starting population is weighted to.
  survey_start_year: 2018
  # New people enter at this age, in each of these years.
  survey_entry_age: 16
  survey_first_entry_year: 2009
  survey_last_entry_year: 2070
  # A group with fewer weighted respondents than this is marked thin.
  survey_thin_group: 10

  # pooled: one model across districts. ets: the GLA's, one model for each area.
  births_method: pooled
  # The first ratio that a forecast uses.
  births_train_start: "2015-07-01"
  births_interval_level: 0.95
  # A series with fewer ratios is short, and is no origin for the backtest.
  births_min_ratios: 7
  births_backtest_months: 24
  # Too small to summarise: City of London and Isles of Scilly.
  births_summary_excludes: [E09000001, E06000053]

on-run-start: "{{ ukdemog.open_audit() }}"
on-run-end: "{{ ukdemog.close_audit(results) }}"

models:
  ukdemog:
    +materialized: table
    +post-hook: "{{ ukdemog.record_build() }}"
    readers:
      +schema: raw
    staging:
      +schema: staging
    intermediate:
      +schema: intermediate
    methods:
      +schema: intermediate
    marts:
      +access: public
      +contract:
        enforced: true

seeds:
  ukdemog:
    +schema: reference
    +post-hook: "{{ ukdemog.record_build() }}"

data_tests:
  ukdemog:
    singular:
      warnings:
        +severity: warn
