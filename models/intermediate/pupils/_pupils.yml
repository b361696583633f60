models:
  - name: int_pupils__areas
    description: >-
      The places that may have pupils: education authorities, their regions, England and users' own
      areas. One row for each, and none without any rolls.

  - name: int_pupils__members
    description: >-
      The authorities of each region, and of England. One row for each pair.

  - name: int_pupils__children
    description: >-
      Children of each year group's age, in the estimates and then `updated`. One row for each area,
      year and year group.

  - name: int_pupils__rolls
    description: >-
      Pupils on roll, on today's authorities. One row for each authority or planning area, year and
      year group. `share_of` names a former authority whose roll was shared out.

  - name: int_pupils__starts
    description: >-
      Each roll as the origin of a forecast, with the `ratio` by which the group below moves up into
      it, and its `rate` for each resident child. One row for each area, origin and year group.
    config:
      meta:
        vars: [pupil_pandemic_years, pupil_ratio_decay, pupil_ratio_years]

  - name: int_pupils__outlooks
    description: >-
      The children that each forecast expects: today's, and those of the backtest. One row for each
      area, origin, year and year group.
    config:
      materialized: view

  - name: int_pupils__cohorts
    description: >-
      Today's forecast and the backtest's, by one formula. One row for each area, origin, year and
      year group.

  - name: int_pupils__variants
    description: >-
      Today's forecast in each variant on `updated`, with the areas that are sums or shares. One row
      for each variant, area, year group and year.
    config:
      materialized: by_variant

  - name: int_pupils__bases
    description: >-
      What each area's forecast rests on. One row for each area.

  - name: int_pupils__errors
    description: >-
      The log of the roll over what would have been forecast. One row for each area, series (a year
      group or a phase), origin and horizon.
    config:
      meta:
        vars: [backtest_excludes]

  - name: int_pupils__widths
    description: >-
      Half of a range, in logs. One row for each kind of area, series, year by which the errors were
      known, and horizon.
    config:
      meta:
        vars: [interval_min_origins, population_interval_level, pupil_min_errors, pupil_shock]

  - name: int_pupils__ranges
    description: >-
      The forecast with its ranges. One row for each variant, area, series and year.
    config:
      materialized: view
