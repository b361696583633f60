seeds:
  - name: district_changes
    description: Mergers and new codes of districts since 2012. One row for each old code.

  - name: snpp_variants
    description: >-
      The subnational variants that ONS publishes, and the national variant behind each. The present
      one with the lowest `baseline_rank` is the baseline.

  - name: npp_variants
    description: >-
      The name of the variant that each national variant gives. One row for each code but `ppp`.

  - name: countries
    description: >-
      The nations, and the groups of them that ONS projects. One row for each, with the letters that
      start its projections' file names and the year of its last census.

  - name: age_bands
    description: >-
      The bands of ages that are measures. One row for each. The main ones are all ages and its four
      parts.

  - name: activity_types
    description: >-
      Plain words for the types of activity that publishers give as codes. One row for each.
