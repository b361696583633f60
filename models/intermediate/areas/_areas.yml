models:
  - name: int_area__checks
    description: >-
      Stops the build, with the reason, if the user's areas name an unknown district. Has no rows.

  - name: int_area__shares
    description: >-
      The larger areas that are summed. One row for each area (`place_code`) and district
      (`area_code`).

  - name: int_area__sums
    description: >-
      Shares applied to the published variants and `updated`, in people or births. One row for each
      variant, measure, area, nation, sex, age and year.

  - name: int_area__base
    description: >-
      `int_area__sums`, with the districts that are their own counties.
    config:
      materialized: view
