models:
  - name: int_snpp__coverage
    description: >-
      The years that the subnational files cover. One row for each variant, measure and district.

  - name: int_snpp__baseline
    description: >-
      The variant that derived variants and scenarios scale, and the published one that `updated`
      follows. One row.
    config:
      meta:
        vars: [baseline_variant]

  - name: int_snpp__district_sizes
    description: >-
      People in the subnational projection's base year, or else in the latest estimates. One row for
      each district.
