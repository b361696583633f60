models:
  - name: int_estimates__editions
    description: >-
      Which files give each district and year, and which is used: the one that runs latest, then the
      longest. One row for each file, district and year.

  - name: int_estimates__checks
    description: Stops the build, with the reason, if the estimates cannot be recoded. Has no rows.
    config:
      meta:
        vars: [boundary_year]

  - name: int_estimates__years
    description: >-
      The years in which a nation has as many districts as it ever has. One row for each nation and
      year.
    config:
      materialized: view

  - name: int_estimates__people
    description: >-
      The estimates that are used, in people. One row for each district, sex, age to 90+ and year.
    config:
      materialized: view
