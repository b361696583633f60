models:
  - name: int_projection__coverage
    description: >-
      The years that the subnational files cover. One row for each variant, measure and district.

  - name: int_projection__checks
    description: >-
      Stops the build, with the reason, if the subnational and national projections and the lookups
      do not fit together. Has no rows.

  - name: int_projection__district_base
    description: >-
      The published variants with 90+ divided into single ages, in people or births. One row for
      each variant, measure, district, sex, age and year.

  - name: int_projection__multipliers
    description: >-
      What turns a published variant into each variant. One row for each variant, measure, sex, age
      and year.
