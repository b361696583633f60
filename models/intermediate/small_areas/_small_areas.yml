models:
  - name: int_small_areas__checks
    description: Stops the build where a district lacks some of its small areas. It has no rows.

  - name: int_small_areas__estimates
    description: >-
      Small areas' people as lists by age, given or summed from LSOAs. One row for each area, source
      and year. A projection starts from the row that `is_base`.

  - name: int_small_areas__districts
    description: Those estimates summed. One row for each district, level, source and year.

  - name: int_small_areas__members
    description: >-
      The members of the user's areas that are made of small areas. One row for each area and
      member.

  - name: int_small_areas__plan_checks
    description: Stops the build where a plan demolishes more than a small area has. It has no rows.

  - name: int_small_areas__plans
    description: >-
      Small areas' shares of their district where a plan has sites in it, as lists by sex and age.
      One row for each plan, small area and year.

  - name: int_small_areas__new_homes
    description: >-
      The share of a district's people of one sex and age who live in one home: a list for new homes
      by the year of building, and a figure for an old one. One row for each district with a site,
      year, sex and age.
    config:
      meta:
        vars: [site_age_weights, site_cohort_weights]

  - name: int_small_areas__backtest
    description: >-
      How far past shares missed later estimates, in people. One row for each small area and
      horizon.

  - name: int_small_areas__steps
    description: >-
      For each sex and age, where a small area's list has that age and its cohort, and the cohort's
      weight. One row for each horizon and length of list, which is 182 by sex and else 91.
    config:
      meta:
        vars: [small_area_cohort_weights]

  - name: int_small_areas__sites
    description: >-
      Where a plan's homes are, at each level of small area that has estimates. One row for each
      plan, site, area and year. `area_code` is null where a site cannot be placed at that level.
