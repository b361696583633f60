models:
  - name: int_cohort__checks
    description: >-
      Stops the build, with the reason, if a user's scenario has the name of a variant. Has no rows.
