seeds:
  - name: district_changes
    description: Mergers and new codes of districts since 2012. One row for each old code.

  - name: snpp_variants
    description: >-
      The subnational variants that ONS publishes, and the national variant behind each. The present
      one with the lowest `baseline_rank` is the baseline.

  - name: npp_variants
    description: >-
      The name of the variant that each national variant gives. One row for each code but `ppp`.

  - name: countries
    description: >-
      The nations, and the groups of them that ONS projects. One row for each, with the letters that
      start its projections' file names and the year of its last census.

  - name: age_bands
    description: >-
      The bands of ages that are measures. One row for each. The main ones are all ages and its four
      parts.

  - name: activity_types
    description: >-
      Plain words for the types of activity that publishers give as codes. One row for each.

  - name: authority_changes
    description: >-
      The education authorities that were reorganised from 2019 to 2023. One row for each successor,
      with the authorities that covered it and its fellow successors.

  - name: hospital_figures
    description: >-
      What is counted of a hospital. One row for each measure, with the measure whose history it
      `follows`, the curve that drives it, the names under which a trust may give its own counts, and
      about what an average trust has.

  - name: hospital_curves
    description: >-
      The national types of activity whose rates by age may drive each hospital measure. One row for
      each choice, the best first. Rates of admission are multiplied by a stay to give bed days.

  - name: hospital_stays
    description: >-
      England's mean stay in days, as bed days over admissions in the rates that The Strategy Unit
      published with its work on the ageing population. One row for each band of ages, at its middle.

  - name: hospital_effects
    description: >-
      What else a rule of practice moves. One row for each rule and measure, with the stream of that
      measure which it moves.

  - name: hospital_swings
    description: >-
      The standard deviation, in logs, of England's change between two years about its trend, from NHS
      England's monthly Hospital Episode Statistics for 2018-19 to 2024-25, less the pandemic's two
      years. One row for each measure.

  - name: hospital_past
    description: >-
      `int_hospital__scores` as measured on NHS England's beds from 2010-11 to 2024-25 and
      admissions from 2015-16 to 2019-20, for folders with too little history of their own.

  - name: national_errors
    description: >-
      The standard deviation of ONS's national projections for England, in logs, by age band and for
      births, for which infants stand in. It is from the 2016- to 2022-based editions, against later
      estimates and editions. One row for each year by which those were known, and horizon.

  - name: household_rates
    description: >-
      The share of England's people who head a household, from ONS's 2018-based projections for
      2043. One row for each band of ages.

  - name: small_area_errors
    description: >-
      The standard deviation of small areas' shares, in logs, as measured on ONS's estimates for
      England from 2017 to 2020, for folders with too little history. One row for each level and
      band of ages.
