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
      The published variants and `updated` with 90+ divided into single ages, in people or births.
      One row for each variant, measure, district, sex, age and year.

  - name: int_projection__multipliers
    description: >-
      What turns its base into each variant. One row for each variant, nation, measure, sex, age
      and year.

  - name: int_projection__national
    description: >-
      England's national projection, in the edition that pairs with the subnational one. One row for
      each variant, measure, sex, age and year.
    config:
      materialized: view

  - name: int_projection__district_sizes
    description: >-
      People in the subnational projection's base year, or else in the latest estimates. One row for
      each district.

  - name: int_projection__baseline
    description: >-
      The variant that derived variants and scenarios scale, and the published one that `updated`
      follows. One row.

  - name: int_projection__extents
    description: >-
      The years that the published variants and `updated` cover. One row for each of them, measure
      and district.

  - name: int_projection__districts
    description: The districts that catchments are made of. One row for each.
    config:
      materialized: view

  - name: int_projection__runs
    description: >-
      The national run that each variant follows, and the one that it is compared with. One row for
      each variant and nation.
