# The macros that hold a method. The rest are plumbing, and have a comment where they stand.
macros:
  - name: sum_places
    description: >-
      The one sum behind every place: its share of each district times that district's people, by
      sex and age. A place that lacks one of its districts is left out, and never partly summed.

  - name: recode_districts
    description: >-
      Adds counts up to the districts of the var `boundary_year`, following every merger.

  - name: split_oldest
    description: >-
      Splits people aged 90 and over into single ages to 100 and over, by the nation's shares.

  - name: spread_unknown
    description: >-
      Shares activity of unknown sex or age among the known cells, in proportion to them.

  - name: follow_mergers
    description: >-
      Puts a closed trust's or a site's rows under today's trust. A trust that was split is divided
      by the shares that the user gives.

  - name: weights_by_year
    description: >-
      Reads each rate of activity at a person's health-status age, between whole ages.

  - name: weighted_sums
    description: >-
      Demand: people times rates, with health held and at three percentiles of the experts' view.

  - name: causes_of_growth
    description: >-
      Splits a change into the parts from more people, from their mix of ages, and from health.

  - name: shift_per_year_gained
    description: >-
      How far a health-status age moves for each year of disability-free life gained at 65.

  - name: change_under
    description: >-
      A hospital measure's change under `unchanged`, `past_trend` or `central`. The forecast and its
      backtest both use it.

  - name: faded
    description: >-
      What England's past trend in practice adds over some years, as it fades.

  - name: hospital_half_width
    description: >-
      Half of a hospital's range, in logs, from its own errors, a drift in national practice and
      swings in national activity.

  - name: housing_factors
    description: >-
      The factor on a district's people that closes most of the gap between its homes and its
      households.

  - name: small_area_share
    description: >-
      A small area's share of its district at one age: a blend of its cohort's share and the share
      usual at that age.

  - name: small_area_people
    description: >-
      A small area's people: its shares times its district's people, or a plan's shares where it has
      a site.

  - name: births_variance
    description: >-
      What doubt about future births adds to the variance of a band of ages.

  - name: national_width
    description: >-
      The national part of a range, from ONS's past errors in each band of ages.

  - name: with_small_areas_error
    description: >-
      Widens a district's range by the error of a small area's share of it.

  - name: interval_score
    description: >-
      Gneiting and Raftery's score of a range: its width, plus a penalty for a miss.

  - name: nearest_known
    description: >-
      The nearest known ratio of births to patients, before or after a month.

  - name: interpolated
    description: >-
      A monthly figure on the straight line between two known ones.

  - name: with_larger_areas
    description: >-
      Sums education authorities to their regions and England, where none is missing.
