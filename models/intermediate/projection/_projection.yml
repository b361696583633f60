models:
  - name: int_projection__checks
    description: >-
      Stops the build, with the reason, if the subnational and national projections and the lookups
      do not fit together. Has no rows.
    config:
      meta:
        vars: [boundary_year]

  - name: int_projection__name_checks
    description: Stops the build if a local scenario has another variant's name. Has no rows.

  - name: int_projection__district_people
    description: >-
      The published variants, `updated` and the estimates, as lists by sex and single age to 100+.
      One row for each base variant (null for the estimates), component (`population`, `births` or
      `estimates`), district and year.

  - name: int_projection__district_base
    description: >-
      Those, and the component `households`, which is each base variant's people times the share of
      them who head a household.
    config:
      materialized: view
      meta:
        vars: [household_trend_years]

  - name: int_projection__multipliers
    description: >-
      What turns its base into each variant, as a list by sex and age. One row for each variant,
      nation, component and year.
    config:
      materialized: by_variant

  - name: int_projection__national
    description: >-
      England's national projection, in the edition that pairs with the subnational one. One row for
      each variant, measure, sex, age and year.
    config:
      materialized: view

  - name: int_projection__extents
    description: >-
      The years that the published variants and `updated` cover. One row for each of them, measure
      and district.

  - name: int_projection__districts
    description: The districts that catchments are made of. One row for each.
    config:
      materialized: view

  - name: int_projection__own_runs
    description: >-
      Our national projections, where a level imposed from the jump-off stands in for ONS's variant.
      One row for each nation, edition, scenario, sex, age and year.
    config:
      materialized: view

  - name: int_projection__runs
    description: >-
      The national run that each variant follows, and the one that it is compared with. One row for
      each variant and nation.

  - name: int_projection__variants
    description: Every variant, with the national run that it follows. One row for each.
