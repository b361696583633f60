models:
  - name: int_capacity__trends
    description: >-
      England's yearly growth beyond that of its people, in logs, from the years known by then. One
      row for each measure and year with three or more behind it.
    config:
      meta:
        vars: [hospital_pandemic_years]

  - name: int_capacity__errors
    description: >-
      The log of what happened over what would have been forecast. One row for each provider,
      measure, method, origin and horizon.
    config:
      meta:
        vars: [hospital_pandemic_years, hospital_trend_decay]

  - name: int_capacity__spreads
    description: >-
      The error, over the root of its horizon, that held the chosen share of past errors outside the
      pandemic. One row for each measure, method and year by which they were known.
    config:
      meta:
        vars: [hospital_min_errors, population_interval_level]

  - name: int_capacity__trials
    description: >-
      Each past forecast's error in per cent, and whether the range known at its origin held. One
      row for each provider, measure, method, origin and horizon.
    config:
      materialized: view
      meta:
        vars: [hospital_practice_shock, population_interval_level]

  - name: int_capacity__scores
    description: >-
      The trend and spread in use, with the record behind them: the folder's own, or else that of
      the published history. One row for each measure and method.
    config:
      meta:
        vars: [interval_min_origins, population_interval_level]

  - name: int_capacity__bases
    description: >-
      Where each forecast starts, and the measure that drives it. One row for each open provider
      that has a catchment, and hospital measure.
    config:
      meta:
        vars: [bed_occupancy, maternity_occupancy]

  - name: int_capacity__lead_ins
    description: >-
      For a projection that starts after a trust's figures: demand in each year between, as a
      multiple of that in `year`, by the estimates. One row for each provider, measure and later
      year of estimates.

  - name: int_capacity__rules
    description: >-
      Users' practice rules on today's trusts, under the name of what they move: a curve, or a type
      of activity. One row for each rule and such subject.
    config:
      materialized: view

  - name: int_capacity__checks
    description: >-
      Stops the build, with the reason, if a practice rule names nothing that is forecast, or two
      disagree. Has no rows.

  - name: int_capacity__targets
    description: >-
      What is forecast: the hospital measures, and any type of activity that a practice names, which
      keeps its own level. One row for each provider and measure.

  - name: int_capacity__practice
    description: >-
      What each practice multiplies demography by, and half of its range in logs. One row for each
      practice, provider, measure and year from the base year.
    config:
      meta:
        vars: [hospital_practice_shock, hospital_trend_decay, population_interval_level]

  - name: int_capacity__reach
    description: The rules, and whether each falls in any year that is forecast.
