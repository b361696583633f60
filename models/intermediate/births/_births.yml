models:
  - name: int_births__checks
    description: >-
      Stops the build, with the reason, if a district cannot be placed, or lacks births or patient
      counts. Has no rows.
    config:
      meta:
        vars: [boundary_year]

  - name: int_births__members
    description: >-
      The districts of each higher area, and whether all have data. One row for each area and
      district.

  - name: int_births__series
    description: >-
      Annual births and patients aged 0, with gaps in the counts filled. One row for each district
      or complete higher area and date.

  - name: int_births__monthly_ratios
    description: >-
      Each area's own ratio and interval, interpolated by month. One row for each area and date with
      patient counts.
    config:
      materialized: view

  - name: int_births__ratios
    description: >-
      The monthly ratios, with higher areas as sums of districts. One row for each area and date.
    config:
      meta:
        vars: [births_method]

  - name: int_births__nowcast
    description: Annual births, month by month. One row for each area and date.
