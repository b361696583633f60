models:
  - name: int_cohort__mortality
    description: Death rates with their exponential trend. One row for each sex, age and year.
    config:
      tags: [cohort]
      meta:
        vars: [simple_last_year]

  - name: int_cohort__simple_run
    description: The `simple` scenario, in people. One row for each sex, age and year.
    config:
      tags: [cohort]
      meta:
        vars: [simple_base_year, simple_last_year, simple_oldest_migrant_age, simple_share_of_boys]

  - name: int_cohort__variant_runs
    description: >-
      Our projection of ONS's variants and users' scenarios, in people. One row for each nation,
      edition, scenario, sex, age and year.
    config:
      tags: [cohort]
      meta:
        vars: [boys_per_100_girls, migrants_age_from_edition]

  - name: int_updated__level_runs
    description: >-
      Our projection of each variant that is defined by a level, imposed on the newest edition from
      the jump-off. One row for each nation, such variant, sex, age and year.
    config:
      tags: [updated]
      meta:
        vars: [boys_per_100_girls, migrants_age_from_edition]

  - name: int_local__runs
    description: >-
      The cohort projection of each local scenario: its factors on the people and births of
      `updated`, and its deaths and migration. One row for each scenario, district and year.
    config:
      tags: [components]
      meta:
        vars: [boys_per_100_girls]

  - name: int_health__expert_fit
    description: >-
      The split normal that is nearest to the experts' gamma, and its percentiles. One row.
    config:
      tags: [health]
      meta:
        vars: [health_gamma_rate, health_gamma_shape, health_gamma_shift]

  - name: int_migration__net_fits
    description: >-
      The likeliest inflow and outflow with the target net, in people. One row for each UPC series
      and cell.
    config:
      tags: [migration]
      meta:
        vars: [flow_floor, flow_jump_scale, flow_method]

  - name: int_migration__splits
    description: >-
      The likeliest international and internal flows with the target totals, in people. One row for
      each split series and cell.
    config:
      tags: [migration]
      meta:
        vars: [flow_floor, flow_jump_scale, flow_method]

  - name: int_births__forecast
    description: >-
      The forecast ratio of births to patients, with its interval. One row for each area and
      half-year step.
    config:
      tags: [births]
      meta:
        vars:
          - births_interval_level
          - births_method
          - births_min_ratios
          - births_national_shock
          - births_train_start

  - name: int_births__backtest
    description: >-
      Rolling forecasts of known annual births. One row for each method, area, origin and horizon.
    config:
      tags: [births]
      meta:
        vars:
          - births_backtest_months
          - births_interval_level
          - births_min_ratios
          - births_national_shock
          - births_train_start

  - name: int_updated__forecast
    description: >-
      The variant `updated` after its jump-off, in people. One row for each district, sex, age to
      90+ and year.
    config:
      tags: [updated]
      meta:
        vars:
          - updated_shock
          - updated_trend_damping
          - updated_trend_decay
          - updated_trend_fading
          - updated_trend_weight
          - updated_trend_years

  - name: int_updated__past_nowcasts
    description: >-
      The births that the nowcast would have given at each origin. One row for each origin, area and
      mid-year.
    config:
      tags: [updated]
      meta:
        vars:
          - backtest_nowcast_years
          - births_method
          - births_min_ratios
          - births_train_start
          - updated_age_0

  - name: int_updated__backtest
    description: >-
      Past forecasts beside the estimates, in people. One row for each method, origin, year,
      district, sex and age group.
    config: &backtest_config
      tags: [updated]
      meta:
        vars:
          - backtest_horizon_years
          - backtest_min_years
          - updated_shock
          - updated_trend_damping
          - updated_trend_decay
          - updated_trend_fading
          - updated_trend_weight
          - updated_trend_years

  - name: int_updated__band_errors
    description: >-
      Districts' mean absolute error in those forecasts of `updated`, in logs, given the nation's true
      ages. One row for each horizon and band of single ages, where 90 is 90 and over.
    config: *backtest_config

  - name: int_health__graduated
    description: >-
      Smooth rates that give back each band's count. One row for each activity type, provider (null
      for all), sex and age from the first band.
    config:
      tags: [health]
