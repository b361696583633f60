models:
  - name: int_area__checks
    description: >-
      Stops the build, with the reason, if the user's areas name an unknown district. Has no rows.
    config:
      meta:
        vars: [boundary_year]

  - name: int_area__shares
    description: >-
      The larger areas that are summed. One row for each area (`place_code`) and district
      (`area_code`).
