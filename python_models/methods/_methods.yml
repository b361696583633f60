models:
  - name: int_cohort__mortality
    description: Death rates with their exponential trend. One row for each sex, age and year.

  - name: int_cohort__simple_run
    description: The `simple` scenario, in people. One row for each sex, age and year.

  - name: int_cohort__variant_runs
    description: >-
      Our projection of ONS's variants and users' scenarios, in people. One row for each nation,
      edition, scenario, sex, age and year.

  - name: int_health__expert_fit
    description: >-
      The split normal that is nearest to the experts' gamma, and its percentiles. One row.

  - name: int_migration__net_fits
    description: >-
      The likeliest inflow and outflow with the target net, in people. One row for each UPC series
      and cell.

  - name: int_migration__splits
    description: >-
      The likeliest international and internal flows with the target totals, in people. One row for
      each split series and cell.

  - name: int_births__forecast
    description: >-
      The forecast ratio of births to patients, with its interval. One row for each area and
      half-year step.

  - name: int_births__backtest
    description: >-
      Rolling forecasts of known annual births. One row for each method, area, origin and horizon.

  - name: int_updated__forecast
    description: >-
      The variant `updated` after its jump-off, in people. One row for each district, sex, age to
      90+ and year.

  - name: int_updated__past_nowcasts
    description: >-
      The births that the nowcast would have given at each origin. One row for each origin, area and
      mid-year.

  - name: int_updated__backtest
    description: >-
      Past forecasts beside the estimates, in people. One row for each method, origin, year,
      district, sex and age group.

  - name: int_health__graduated
    description: >-
      Smooth rates that give back each band's count. One row for each activity type, provider (null
      for all), sex and age from the first band.

  - name: int_health__provider_demand
    description: >-
      Demand and the people behind it. One row for each variant, provider, activity type and year.

  - name: int_health__district_demand
    description: >-
      Demand at national rates, and the people behind it. One row for each variant, English district,
      activity type and year.
