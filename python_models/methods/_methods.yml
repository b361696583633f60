models:
  - name: int_cohort__mortality
    description: Death rates with their exponential trend. One row for each sex, age and year.

  - name: int_cohort__simple_run
    description: The `simple` scenario, in people. One row for each sex, age and year.

  - name: int_cohort__variant_runs
    description: >-
      Our projection of ONS's variants and users' scenarios, in people. One row for each scenario,
      sex, age and year.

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
