models:
  - name: int_hospital__periods
    description: >-
      Published figures on today's trusts, and whether every trust that should be in each has
      reported. One row for each provider (null for England), measure and quarter or year.

  - name: int_hospital__published
    description: >-
      The published years that are whole. One row for each provider (null for England), measure and
      year. A quarter that is far from the rest is left out of the mean.
    config:
      meta:
        vars: [hospital_pandemic_years]

  - name: int_hospital__own
    description: >-
      A trust's own counts, as hospital measures. One row for each provider, measure and year.

  - name: int_hospital__history
    description: >-
      The published years, with a trust's own counts in place of those of the same year. One row for
      each provider, measure and year. A forecast starts only from one that `is_sound`.

  # What drives a trust's figures
  - name: int_hospital__stays
    description: >-
      England's mean stay, drawn straight between the seed's ages. One row for each stream, sex and
      age.

  - name: int_hospital__england
    description: >-
      England's rates that drive each hospital measure, as lists by sex and age. One row for each
      curve. That of births stands in for them in past years.
    config:
      meta:
        vars: [hospital_emergency_share]

  - name: int_hospital__weights
    description: >-
      Those rates at the median health-status ages. One row for each curve, life table and year.

  - name: int_hospital__served
    description: >-
      The people whom each trust served in about its latest year of episodes, as a list. One row for
      each provider that has figures and a catchment.

  - name: int_hospital__mixes
    description: >-
      A trust's own mix of ages, as a multiple of England's rates, and null where it is not used.
      One row for each provider and curve.
    config:
      meta:
        vars: [hospital_own_mix_gap]

  - name: int_hospital__bases
    description: >-
      Where each forecast starts. One row for each open provider that has a catchment, and hospital
      measure.
    config:
      meta:
        vars: [bed_occupancy, maternity_occupancy]

  - name: int_hospital__drivers
    description: >-
      The curve that each base grows by. One row for each provider and measure, and for beds one for
      each stream, with its share of them.
    config:
      meta:
        vars: [hospital_emergency_share]

  - name: int_hospital__demand
    description: >-
      The people served times each driver, at fixed rates and as health changes. One row for each
      variant, provider, driver and year.
    config:
      materialized: view

  - name: int_hospital__lead_ins
    description: >-
      For a projection that starts after a trust's figures: demand in each year between, as a
      multiple of that in `first_year`, by the estimates. One row for each provider, driver and pair
      of years.

  - name: int_hospital__growth
    description: >-
      Growth since the base year, in logs, and for beds that of `updated` beside it. One row for each
      variant, provider, measure and year.
    config:
      materialized: by_variant

  - name: int_hospital__streams
    description: >-
      Each kind of admission with practice unchanged, side by side. One row for each variant,
      provider and year.
    config:
      materialized: view

  - name: int_hospital__account
    description: >-
      The growth, with the part of each measure that emergencies, planned admissions and day cases
      make up, and the stays that turn admissions into beds. One row for each variant, provider,
      measure and year.
    config:
      materialized: view

  # Practice
  - name: int_hospital__rules
    description: >-
      Users' practice rules on today's trusts, under the name of what they set: a curve, a stay or a
      type of activity. One row for each rule and such subject.
    config:
      materialized: view

  - name: int_hospital__checks
    description: >-
      Stops the build, with the reason, if a practice rule names nothing that is forecast, or two
      disagree. Has no rows.

  - name: int_hospital__targets
    description: >-
      What is forecast: the hospital measures, the stays, and any type of activity that a practice
      names. One row for each provider and measure.
    config:
      meta:
        vars: [bed_occupancy, maternity_occupancy]

  - name: int_hospital__reach
    description: >-
      What each rule multiplies a measure, or one stream of it, by in each year. One row for each
      rule, provider, measure and year.

  - name: int_hospital__practice
    description: >-
      Each practice's trend and factors, and half of its range in logs. One row for each practice,
      provider, measure and year from the base year.
    config:
      meta:
        vars: [hospital_practice_shock, hospital_trend_decay, population_interval_level]

  - name: int_hospital__forecast
    description: >-
      The account under each practice. One row for each variant, practice, provider, measure and
      year.
    config:
      materialized: view

  # Trusts together
  - name: int_hospital__members
    description: >-
      The ICB, NHS region and country of each trust that has figures. One row for each provider and
      area.

  - name: int_hospital__area_trusts
    description: >-
      The trusts that are summed for an area, and the first year that has them all. One row for each
      area, measure and provider.
    config:
      materialized: view

  - name: int_hospital__area_sums
    description: >-
      The forecasts of an area's trusts, summed. One row for each variant, practice, area, measure
      and year.
    config:
      materialized: by_variant

  - name: int_hospital__area_forecast
    description: >-
      Those sums, with ranges from the past errors of such sums.
    config:
      materialized: view
      meta:
        vars: [bed_occupancy, maternity_occupancy,
          hospital_practice_shock, population_interval_level]

  # The backtest
  - name: int_hospital__weights_ahead
    description: >-
      The principal's weights by years since health began to change, to apply to past origins. One
      row for each curve and horizon.

  - name: int_hospital__past_growth
    description: >-
      The mean yearly growth, in logs, that the population backtest gave the people served, at
      England's rates. One row for each provider, curve, origin and horizon.

  - name: int_hospital__trends
    description: >-
      England's yearly growth beyond that of its demand, in logs, from the years known by then. One
      row for each measure and year with three or more behind it.
    config:
      meta:
        vars: [hospital_pandemic_years]

  - name: int_hospital__scales
    description: >-
      How much wider than usual a trust's range is, for its size and its own past. One row for each
      provider, measure and year.
    config:
      meta:
        vars: [hospital_pandemic_years, interval_own_years]

  - name: int_hospital__errors
    description: >-
      The log of what happened over what would have been forecast. One row for each trust or area,
      measure, method, origin and horizon.
    config:
      meta:
        vars: [hospital_pandemic_years, hospital_trend_decay]

  - name: int_hospital__spreads
    description: >-
      The error, for one year ahead and a scale of 1, that held the chosen share of past errors
      outside the pandemic. One row for each measure, method, pool and year by which they were
      known.
    config:
      meta:
        vars: [hospital_min_errors, interval_min_origins, population_interval_level]

  - name: int_hospital__trials
    description: >-
      Each past forecast's error in per cent, and whether the range known at its origin held. One
      row for each row of `int_hospital__errors`.
    config:
      materialized: view
      meta:
        vars: [hospital_practice_shock, population_interval_level]

  - name: int_hospital__scores
    description: >-
      The trend and spread in use, with the record behind them: the folder's own, or else that of
      the published history. One row for each measure, method and pool.
    config:
      meta:
        vars: [interval_min_origins, population_interval_level]
