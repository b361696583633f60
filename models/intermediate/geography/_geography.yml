models:
  - name: int_geography__checks
    description: Stops the build, with the reason, if the lookups disagree. Has no rows.
