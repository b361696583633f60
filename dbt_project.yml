name: ukdemog
version: "0.1.0"
profile: ukdemog
require-dbt-version: ">=1.11.0"

model-paths: [models, python_models]

flags:
  send_anonymous_usage_stats: false
  # So that `--select +TABLE` leaves out tests that also need tables downstream of it.
  indirect_selection: buildable
  skip_nodes_if_on_run_start_fails: true

vars:
  # The input folder. Without one, the fictional demo is built.
  data_dir: null
  # Every input is recoded to this year's districts.
  boundary_year: 2023

  # What derived variants and users' scenarios scale: a published variant, or updated. Without
  # one: principal_proj or migration_category, else the only published variant, else updated.
  baseline_variant: null
  # Warn where districts differ from the national projection by more than this fraction.
  national_sum_tolerance: 0.001
  # provider_share: a weighted mean of districts, for growth factors.
  # district_share: each district divided among providers, for head counts.
  catchment_method: provider_share
  # The smallest share of a provider's activity that provider_share keeps.
  catchment_threshold: 0.05
  # What * counts for in hospital activity. NHS England hides counts of 1 to 7.
  suppressed_count: 4

  # The variant updated blends each district's trend over this many years with ONS's projection.
  updated_trend_years: 10
  # A year in which a district's total moved by more than this fraction is left out of its trend.
  updated_shock: 0.1
  # The trend's weight in the first year, and the factor by which that shrinks each year.
  updated_trend_weight: 0.5
  updated_trend_decay: 0.8
  # How many times as fast it shrinks, from each of these ages. At 0 it is held; below, it grows.
  updated_trend_fading: {0: 1, 1: -0.5, 11: 1, 35: 4, 65: 0.5}
  # With no subnational projection the weight starts at 1, and shrinks by this factor.
  updated_trend_damping: 0.95
  # How far it runs with no subnational projection.
  updated_years: 25
  # nowcast: age 0 follows the births nowcast where there is one. ratio: it follows the women.
  updated_age_0: nowcast
  # Districts with less of their nation's people, allowing for revisions, are an extract. They are
  # not controlled to it, summed as it, or taken to have made its counts.
  updated_whole_nation_share: 0.95
  # A district's first step may pass its largest past change by this fraction of its people.
  updated_join_tolerance: 0.05
  # An origin of the backtest needs this many years of trend, or a projection to follow.
  backtest_min_years: 5
  backtest_horizon_years: 15
  # The years of patient counts that it may see after an origin: estimates are this late.
  backtest_nowcast_years: 2
  # Too small to score: City of London and Isles of Scilly.
  backtest_excludes: [E09000001, E06000053]

  # A district's ratio of actual to expected deaths comes from its latest years, up to this many.
  deaths_ratio_years: 3
  # Years to mid-year that set no such ratio.
  deaths_pandemic_years: [2020, 2021]
  # A local scenario's extra migrants have the ages of this many years' inflows.
  local_migrant_years: 3

  # The share of outcomes that the ranges of population and demand should hold.
  population_interval_level: 0.9
  # A horizon is tested once this many origins have reached it.
  interval_min_origins: 3
  # Places are classed in thirds by size, or in fewer classes if each would have less than this.
  interval_class_places: 30
  # A place's own record counts as much as its class's once it has this many years.
  interval_own_years: 5
  # Each year of that record counts this much of the year after it.
  interval_memory: 0.7
  # The local part's past errors are multiplied by this.
  interval_local_margin: 1.0
  # The standard deviation of regional shocks that the history lacks, for each year ahead.
  interval_local_shock: 0.001
  # That of further shocks to those who move most: children, and adults under 65.
  interval_moving_shock_children: 0.003
  interval_moving_shock_adults: 0.0011
  # That of the yearly change in a place's births, given the nation's, and the people that it reaches.
  interval_local_births_shock: 0.015
  interval_local_births_reach: 1000000
  # The least standard deviation of the national part, for each year ahead.
  interval_national_shock: 0.002
  interval_national_shock_85_plus: 0.005
  # The least for the yearly change in the nation's births. It is England's from 2001 to 2008.
  interval_births_shock: 0.028
  # How far a district's estimate has drifted, on average, nine years after a census.
  interval_census_drift: 0.021

  # ONS's household rates change for this many years after their base year, and are then fixed.
  household_trend_years: 3
  # Recent building is the mean of this many years' net additions to the dwellings.
  housing_recent_years: 5
  # How much of the gap between homes and households migration closes.
  housing_response: 0.8
  # How strongly people respond to homes, from each of these ages.
  housing_age_weights: {0: 0.98, 16: 1.4, 25: 1.37, 45: 1.21, 65: 0.43}
  # The housing backtest starts here, as the years before it chose the two vars above.
  housing_first_origin: 2018

  # The weight of a cohort's own share of its district three years on, from each of these ages.
  small_area_cohort_weights: {0: 0.25, 35: 0.5, 45: 0.75}
  # How common each age is in new homes, against the district's own people, from each of these ages.
  site_age_weights: {0: 2.38, 4: 1.41, 11: 0.9, 16: 0.95, 25: 2.05, 35: 1.28, 45: 0.5, 65: 0.26}
  # The weight of those first residents three years on, against the district's mix, from each age.
  site_cohort_weights: {0: 0.5, 45: 0.75}
  # A level of small area is tested at a horizon once it has this many past forecasts.
  small_area_min_forecasts: 200

  # metalog or split_normal. Left out, it is metalog if health/ has that method's file.
  health_method: null
  # Demand is not adjusted up to this year. Left out, it is the latest year of the activity counts,
  # or else the method's base year.
  health_start_year: null
  # metalog's base year, and disability-free life expectancy at 65 in it.
  health_metalog_base_year: 2021
  health_metalog_dfle_male: 10.45
  health_metalog_dfle_female: 10.66
  # Under metalog, older people shift as those of this age do.
  health_metalog_max_age: 90
  # The edition of life_tables/life_expectancy.csv, which does not state one.
  health_life_expectancy_base_year: 2022
  # split_normal's base year, and the edition of the life tables that it prefers.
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

  # The mean occupancy that general and acute beds, and maternity beds, are planned for.
  bed_occupancy: 0.92
  maternity_occupancy: 0.75
  # Financial years, by their start, that set no trend or range, and are scored apart.
  hospital_pandemic_years: [2020, 2021]
  # The practice past_trend shrinks by this factor each year.
  hospital_trend_decay: 0.9
  # A trust keeps its own mix of ages in every measure if this share of its episodes would have to
  # change age band to match England's pattern, as in a children's hospital.
  hospital_own_mix_gap: 0.25
  # The share of beds that emergencies fill, at a trust whose admissions are not known.
  hospital_emergency_share: 0.87
  # The standard deviation, for each year ahead, of lasting national changes that the history lacks.
  hospital_practice_shock: 0.005
  # A range needs this many past errors. With fewer, those of the published history are used.
  hospital_min_errors: 100

  # Pupils move up by the mean of this many years' ratios. Each weighs this much of the next.
  pupil_ratio_years: 3
  pupil_ratio_decay: 0.4
  # School years, by their start, that set a ratio only where no other year does.
  pupil_pandemic_years: [2020]
  # The standard deviation, for each year ahead, of changes in rolls that the history lacks.
  pupil_shock: 0.003
  # A range needs this many past errors at a horizon.
  pupil_min_errors: 30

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
  # ONS files migrants by age on moving. From this edition on, half are a year older by mid-year.
  migrants_age_from_edition: 2020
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
  # pooled's prior for national breaks that the history does not show: their deviation a half-year.
  births_national_shock: 0.005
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
      +docs: {node_color: "#8c5a2b"}
    staging:
      +schema: staging
      +docs: {node_color: "#768692", show: false}
    methods:
      +schema: intermediate
      +docs: {node_color: "#005eb8"}
    # Each subject has a tag, for `--select +tag:births` and for the docs site's graph.
    intermediate:
      +schema: intermediate
      +docs: {node_color: "#005eb8"}
      areas: {+tags: areas}
      births: {+tags: births}
      briefing: {+tags: briefing}
      catchment: {+tags: catchment}
      cohort: {+tags: cohort}
      components: {+tags: components}
      doubts: {+tags: doubts}
      estimates: {+tags: estimates}
      geography: {+tags: geography}
      growth: {+tags: growth}
      health: {+tags: health}
      hospital: {+tags: hospitals, backtest: {+tags: backtest}}
      housing: {+tags: housing}
      intervals: {+tags: intervals}
      local: {+tags: components}
      measures: {+tags: measures}
      migration: {+tags: migration}
      places: {+tags: places}
      projection: {+tags: projection}
      pupils: {+tags: pupils}
      small_areas: {+tags: small_areas}
      snpp: {+tags: snpp}
      survey: {+tags: survey}
      updated: {+tags: updated}
      vital: {+tags: components}
    marts:
      +access: public
      +contract:
        enforced: true
      +persist_docs: {relation: true, columns: true}
      +docs: {node_color: "#007f3b"}
      areas: {+tags: areas}
      births: {+tags: births}
      briefing: {+tags: intervals}
      catchment: {+tags: catchment}
      cohort: {+tags: cohort}
      components: {+tags: components}
      doubts: {+tags: doubts}
      estimates: {+tags: estimates}
      health: {+tags: health}
      history: {+tags: history}
      hospitals: {+tags: hospitals}
      housing: {+tags: housing}
      intervals: {+tags: intervals}
      migration: {+tags: migration}
      places: {+tags: places}
      projection: {+tags: projection}
      pupils: {+tags: pupils}
      reference: {+tags: reference}
      small_areas: {+tags: small_areas}
      survey: {+tags: survey}

seeds:
  ukdemog:
    +schema: reference
    # Otherwise dbt would load each into an earlier release's table, which may have other columns.
    +full_refresh: true
    +docs: {node_color: "#768692"}
    +post-hook: "{{ ukdemog.record_build() }}"

data_tests:
  ukdemog:
    singular:
      warnings:
        +severity: warn
